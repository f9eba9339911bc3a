<?xml version="1.0" encoding="UTF-8"?>
<!-- A DocBook 4 book with a little of most things, for the comparison with xsltproc. -->
<book id="handbook" lang="en">
  <bookinfo>
    <title>The Tea Handbook</title>
    <copyright><year>2024</year><year>2025</year><holder>The resultdoc project</holder></copyright>
    <legalnotice id="licence"><para>Share it under the MIT licence.</para></legalnotice>
    <abstract><para>How to brew 緑茶, and other teas.</para></abstract>
  </bookinfo>
  <preface id="preface"><title>Before you start</title><para>Read <xref linkend="water"/> first.</para></preface>
  <part id="basics">
    <title>Basics</title>
    <chapter id="water">
      <title>Water &amp; heat</title>
      <para>Water<indexterm><primary>water</primary></indexterm> is <emphasis>most</emphasis> of a cup.<footnote id="most"><para>About 99&#160;%.</para></footnote></para>
      <sect1 id="heat">
        <title>Heat</title>
        <table id="temperatures">
          <title>Temperatures</title>
          <tgroup cols="3">
            <colspec colname="a" colwidth="1*"/><colspec colname="b" colwidth="2*"/><colspec colname="c" colwidth="1*"/>
            <thead><row><entry>Tea</entry><entry namest="b" nameend="c">Brewing</entry></row></thead>
            <tbody>
              <row><entry morerows="1">Green</entry><entry>70 °C</entry><entry>2 minutes</entry></row>
              <row><entry>80 °C</entry><entry>1 minute</entry></row>
            </tbody>
          </tgroup>
        </table>
      </sect1>
      <sect1 id="steps">
        <title>Steps</title>
        <procedure>
          <step><para>Warm the <glossterm linkend="pot">pot</glossterm>.<indexterm><primary>Pot</primary><secondary>warming</secondary></indexterm></para></step>
          <step><para>Pour, as <xref linkend="temperatures"/> says.</para></step>
        </procedure>
        <note><para>See <ulink url="https://example.org/thé?a=1&amp;b=2">the notes</ulink>.</para></note>
        <example id="script"><title>A timer</title><programlisting>sleep 120 &amp;&amp; echo "&lt;ready&gt;"</programlisting></example>
        <figure id="picture"><title>A pot</title><mediaobject><imageobject><imagedata fileref="pot.png" width="50%"/></imageobject><textobject><phrase>A pot</phrase></textobject></mediaobject></figure>
      </sect1>
    </chapter>
  </part>
  <reference id="commands">
    <title>Commands</title>
    <refentry id="brew">
      <refentryinfo><date>2025-01-31</date><productname>Tea tools</productname><corpauthor>The resultdoc project</corpauthor></refentryinfo>
      <refmeta><refentrytitle>brew</refentrytitle><manvolnum>1</manvolnum></refmeta>
      <refnamediv><refname>brew</refname><refname>steep</refname><refpurpose>make a cup of tea — quickly</refpurpose></refnamediv>
      <refsynopsisdiv>
        <cmdsynopsis><command>brew</command><arg>-t <replaceable>seconds</replaceable></arg><arg choice="plain" rep="repeat"><replaceable>leaf</replaceable></arg></cmdsynopsis>
      </refsynopsisdiv>
      <refsect1 id="options">
        <title>Options</title>
        <variablelist>
          <varlistentry><term><option>-t</option></term><listitem><para>How long to wait. A café's default is in <filename>C:\tea.ini</filename>.</para></listitem></varlistentry>
        </variablelist>
        <itemizedlist><listitem><para>Green</para></listitem><listitem><para><quote>Black</quote></para></listitem></itemizedlist>
      </refsect1>
    </refentry>
  </reference>
  <appendix id="questions">
    <title>Questions</title>
    <qandaset><qandaentry id="milk"><question><para>Milk first?</para></question><answer><para>As you like.</para></answer></qandaentry></qandaset>
  </appendix>
  <glossary id="terms"><glossentry id="pot"><glossterm>Pot</glossterm><glossdef><para>Where leaves meet water.</para></glossdef></glossentry></glossary>
  <index id="words"/>
</book>

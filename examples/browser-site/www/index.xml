<?xml-stylesheet type="text/xsl" href="/xsl/page.xsl"?>
<page title="Tea notes">
  <p>Start with <a href="notes/sencha.xml">sencha</a>.</p>
</page>

<?xml version="1.0" encoding="UTF-8"?>
<book xml:lang="en">
  <title>A Short Book of Tea</title>
  <chapter id="leaves">
    <title>Leaves</title>
    <para>Green, oolong and black tea come from one plant. See <link to="water">the water</link> next.</para>
  </chapter>
  <chapter id="water" encoding="windows-1252">
    <title>Water</title>
    <para>Green tea likes 80 °C – no more. In Japanese it is 緑茶.</para>
  </chapter>
  <chapter id="time">
    <title>Time</title>
    <para>Three minutes suit most <link to="leaves">leaves</link>.</para>
  </chapter>
</book>

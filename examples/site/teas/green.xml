<tea picture="green.png">
  <name>Green tea</name>
  <note>The leaves are heated soon after picking. Steep them at 80 degrees for two minutes.</note>
</tea>

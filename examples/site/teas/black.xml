<tea picture="black.png">
  <name>Black tea</name>
  <note>The leaves are fully oxidised. Steep them in boiling water for four minutes.</note>
</tea>

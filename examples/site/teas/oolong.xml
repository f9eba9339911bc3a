<tea picture="oolong.png">
  <name>Oolong tea</name>
  <note>The leaves are partly oxidised. They can be steeped several times.</note>
</tea>

<?xml version="1.0" encoding="UTF-8"?>
<orders>
  <order id="1" total="20.00"><note>Leave at the door</note></order>
  <order id="2" total="7.50"/>
  <order id="1" total="20.00"><note>Leave at the door</note></order>
</orders>

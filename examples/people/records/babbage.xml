<?xml version="1.0" encoding="UTF-8"?>
<record>
  <person id="babbage"><name>Charles Babbage</name><born>1791</born></person>
  <person id="lovelace"><name>Ada Lovelace</name><born>1815</born></person>
  <organisation id="royal-society"><name>Royal Society</name></organisation>
</record>

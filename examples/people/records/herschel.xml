<?xml version="1.0" encoding="UTF-8"?>
<record>
  <person id="herschel"><name>John Herschel</name><born>1792</born></person>
  <person id="babbage"><name>C. Babbage</name></person>
  <organisation id="royal-society"><name>The Royal Society</name></organisation>
</record>

<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <controlfield tag="001">1</controlfield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Harbour</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">2</controlfield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Hill</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">3</controlfield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Harbour</subfield></datafield>
  </record>
</collection>

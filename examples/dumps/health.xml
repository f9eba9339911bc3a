<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE HealthData [
<!ATTLIST Record type CDATA #REQUIRED
<!ELEMENT Record EMPTY>
]>
<HealthData>
  <Record type="Steps" sourceName="Watch, left wrist" startDate="2026-05-01" value="8200"/>
  <Record type="HeartRate" sourceName="Watch, left wrist" startDate="2026-05-01" value="64"/>
  <Record type="Steps" sourceName="=Phone" startDate="2026-05-02" value="10400"/>
</HealthData>

<?xml version="1.0" encoding="UTF-8"?>
<HealthData>
  <Record type="Steps" startDate="2026-05-01" value="8200"/>
  <Record type="HeartRate" startDate="2026-05-01" value="64"/>
  <Record type="Steps" startDate="2026-05-02" value="10400"/>
</HealthData>

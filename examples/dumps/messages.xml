<?xml version="1.0" encoding="UTF-8"?>
<smses>
  <sms address="Bakery" body="Your bread is ready &#55356;&#57182;"/>
  <sms address="Garage" body="We open at nine&#0;"/>
</smses>

<?xml version="1.0" encoding="UTF-8"?>
<invoices>
  <invoice number="1001" to="accounts@example.com"><total currency="EUR">120.00</total></invoice>
  <invoice number="1002" to="billing@example.org"><total currency="EUR">75.50</total></invoice>
</invoices>

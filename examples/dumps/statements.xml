<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">
  <BkToCstmrStmt>
    <GrpHdr><MsgId>MAY-2026</MsgId></GrpHdr>
    <Stmt><Id>SHOP</Id><Ntry><Amt>12.50</Amt></Ntry><Ntry><Amt>80.00</Amt></Ntry></Stmt>
    <Stmt><Id>FARM</Id><Ntry><Amt>7.20</Amt></Ntry></Stmt>
  </BkToCstmrStmt>
</Document>

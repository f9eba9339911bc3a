<?xml-stylesheet type="text/xsl" href="/xsl/page.xsl"?>
<page title="Sencha">
  <p>Steep it for a minute, and then go <a href="/index.xml">back</a>.</p>
</page>

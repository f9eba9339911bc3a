<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/">
  <channel>
    <title>Tea notes</title>
    <wp:wxr_version>1.2</wp:wxr_version>
    <item><title>Green</title><wp:status>publish</wp:status></item>
    <item><title>Oolong</title><wp:status>draft</wp:status></item>
    <item><title>Black</title><wp:status>publish</wp:status></item>
  </channel>
</rss>

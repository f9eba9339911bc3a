<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://example.org/green</loc></url>
  <url><loc>https://example.org/oolong</loc></url>
  <url><loc>https://example.org/black</loc></url>
</urlset>

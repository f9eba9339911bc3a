<letter id="april" date="1851-04-12">The first leaves have come.</letter>

<letter id="june" date="1851-06-03">The second crop is stronger.</letter>

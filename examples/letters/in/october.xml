<letter id="october" date="1851-10-21">The chests are on their way.</letter>

<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE grant [<!ENTITY deg "&#176;">]>
<grant><doc-number>D100</doc-number><title>A kettle that stops at 80&deg;</title></grant>
<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE grant [<!ENTITY deg "&#176;">]>
<grant><doc-number>D101</doc-number><title>A teapot</title></grant>

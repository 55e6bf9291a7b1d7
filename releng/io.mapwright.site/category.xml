<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="io.mapwright.feature">
    <category name="mapwright"/>
  </feature>
  <bundle id="io.mapwright.gef.compat"/>
  <category-def name="mapwright" label="Mapwright"/>
</site>

<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up street. -->
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2020-01-01" time="00:00:00">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"/>
  </Units>
  <Alignments>
    <Alignment name="Cañada" length="800" staStart="0">
      <CoordGeom>
        <Line length="120"><Start>5000.0000 1000.0000</Start><End>5041.1477 1112.7247</End></Line>
        <Spiral rot="ccw" spiType="clothoid" radiusStart="INF" radiusEnd="160" length="40"><Start>5041.1477 1112.7247</Start><PI>5050.2992 1137.7952</PI><End>5056.4061 1149.6701</End></Spiral>
        <Curve rot="ccw" radius="160" length="95"><Start>5056.4061 1149.6701</Start><Center>5198.6929 1076.4960</Center><End>5121.6977 1216.7519</End></Curve>
        <Spiral rot="ccw" spiType="clothoid" radiusStart="160" radiusEnd="INF" length="40"><Start>5121.6977 1216.7519</Start><PI>5133.4031 1223.1777</PI><End>5158.2169 1233.0038</End></Spiral>
        <Line length="90"><Start>5158.2169 1233.0038</Start><End>5241.8950 1266.1396</End></Line>
        <Curve rot="cw" radius="110" length="70"><Start>5241.8950 1266.1396</Start><Center>5201.3956 1368.4128</Center><End>5294.7461 1310.2261</End></Curve>
        <Line length="25"><Start>5294.7461 1310.2261</Start><End>5307.9703 1331.4421</End></Line>
        <Curve rot="cw" radius="240" length="85"><Start>5307.9703 1331.4421</Start><Center>5104.2966 1458.3949</Center><End>5339.3579 1409.9572</End></Curve>
        <Line length="80"><Start>5339.3579 1409.9572</Start><End>5355.5038 1488.3110</End></Line>
        <Curve rot="ccw" radius="70" length="62"><Start>5355.5038 1488.3110</Start><Center>5424.0633 1474.1833</Center><End>5391.6232 1536.2126</End></Curve>
        <Line length="93"><Start>5391.6232 1536.2126</Start><End>5474.0336 1579.3116</End></Line>
      </CoordGeom>
      <Profile>
        <ProfAlign name="Rasante">
          <PVI>0 100</PVI>
          <ParaCurve length="60">180 105.4</ParaCurve>
          <ParaCurve length="80">380 97.4</ParaCurve>
          <PVI>520 98.8</PVI>
          <ParaCurve length="70">640 101.2</ParaCurve>
          <PVI>800 116.4</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
  </Alignments>
</LandXML>

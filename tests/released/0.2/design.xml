<?xml version="1.0" encoding="utf-8"?>
<!-- An invented design, for the examples. Points are northing, easting and elevation. -->
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
  <Units>
    <Imperial linearUnit="USSurveyFoot" areaUnit="squareFoot" volumeUnit="cubicYard" />
  </Units>
  <CoordinateSystem epsgCode="3735" />
  <Alignments>
    <Alignment name="Bypass" staStart="10000" length="2700">
      <CoordGeom>
        <Line>
          <Start>700000 1800000</Start>
          <End>700000 1801500</End>
        </Line>
        <Curve rot="ccw" radius="3000" length="1200">
          <Start>700000 1801500</Start>
          <Center>703000 1801500</Center>
          <End>700236.817 1802668.255</End>
        </Curve>
      </CoordGeom>
      <Profile>
        <ProfAlign name="Design">
          <PVI>10000 702</PVI>
          <ParaCurve length="600">11200 714</ParaCurve>
          <PVI>12700 710</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
  </Alignments>
  <Surfaces>
    <Surface name="Existing">
      <Definition surfType="TIN">
        <Pnts>
          <P id="1">699500 1799800 699</P>
          <P id="2">699500 1801200 711</P>
          <P id="3">699500 1803000 706</P>
          <P id="4">700900 1803000 712</P>
          <P id="5">700900 1801200 716</P>
          <P id="6">700900 1799800 704</P>
        </Pnts>
        <Faces>
          <F>1 2 5</F>
          <F>1 5 6</F>
          <F>2 3 4</F>
          <F>2 4 5</F>
        </Faces>
      </Definition>
    </Surface>
  </Surfaces>
</LandXML>

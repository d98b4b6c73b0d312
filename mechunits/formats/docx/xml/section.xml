<w:sectPr>
  <w:headerReference w:type="default" r:id="header"/>
  <w:footerReference w:type="default" r:id="footer"/>
  <w:pgSz w:w="$width" w:h="$height"/>
  <w:pgMar w:top="1500" w:right="$margin" w:bottom="1040" w:left="$margin" w:header="680" w:footer="500" w:gutter="0"/>
</w:sectPr>

<?xml version="1.0" encoding="utf-8"?>
<!-- The look of the Word report. Type is in half points, rules in eighths of a point, and the rest in twentieths. -->
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault>
      <w:rPr>
        <w:rFonts
          w:ascii="Arial"
          w:hAnsi="Arial"
          w:cs="Arial"
        /><w:sz w:val="20" /><w:szCs w:val="20" /><w:lang w:val="en-US" />
      </w:rPr>
    </w:rPrDefault><w:pPrDefault />
  </w:docDefaults>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal" /><w:qFormat /><w:pPr>
      <w:widowControl /><w:spacing w:before="140" w:after="120" w:line="264" w:lineRule="auto" />
    </w:pPr>
  </w:style>
  <w:style w:type="character" w:default="1" w:styleId="DefaultParagraphFont">
    <w:name w:val="Default Paragraph Font" /><w:semiHidden />
  </w:style>
  <w:style w:type="character" w:styleId="Strong">
    <w:name w:val="Strong" /><w:basedOn w:val="DefaultParagraphFont" /><w:qFormat /><w:rPr><w:b /><w:bCs /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:keepNext /><w:pBdr>
        <w:bottom w:val="single" w:sz="18" w:space="6" w:color="17365D" />
      </w:pBdr><w:spacing w:before="0" w:after="200" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr><w:b /><w:color w:val="17365D" /><w:sz w:val="44" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Subtitle">
    <w:name w:val="Subtitle" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepNext /><w:spacing w:before="0" w:after="80" w:line="240" w:lineRule="auto" /></w:pPr>
    <w:rPr><w:caps /><w:color w:val="566170" /><w:spacing w:val="20" /><w:sz w:val="22" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:keepNext /><w:keepLines /><w:pBdr>
        <w:bottom w:val="single" w:sz="4" w:space="2" w:color="8792A0" />
      </w:pBdr><w:spacing w:before="360" w:after="120" w:line="240" w:lineRule="auto" /><w:outlineLvl w:val="0" />
    </w:pPr>
    <w:rPr><w:b /><w:color w:val="17365D" /><w:sz w:val="28" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading2">
    <w:name w:val="heading 2" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:keepNext /><w:keepLines /><w:spacing
        w:before="280"
        w:after="80"
        w:line="240"
        w:lineRule="auto"
      /><w:outlineLvl w:val="1" />
    </w:pPr>
    <w:rPr><w:b /><w:color w:val="17365D" /><w:sz w:val="23" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOCHeading">
    <w:name w:val="TOC Heading" />
    <w:basedOn w:val="Heading1" />
    <w:next w:val="Normal" />
    <w:pPr>
      <w:outlineLvl w:val="9" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC1">
    <w:name w:val="toc 1" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:pPr>
      <w:spacing w:before="80" w:after="20" w:line="240" w:lineRule="auto" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC2">
    <w:name w:val="toc 2" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:pPr><w:spacing w:before="0" w:after="20" w:line="240" w:lineRule="auto" /><w:ind w:left="280" /></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Caption">
    <w:name w:val="caption" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepLines /><w:spacing w:before="200" w:after="80" w:line="240" w:lineRule="auto" /></w:pPr>
    <w:rPr><w:b /><w:color w:val="17365D" /><w:sz w:val="18" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Header">
    <w:name w:val="header" />
    <w:basedOn w:val="Normal" />
    <w:pPr>
      <w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr><w:color w:val="566170" /><w:sz w:val="16" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Footer">
    <w:name w:val="footer" />
    <w:basedOn w:val="Normal" />
    <w:pPr>
      <w:pBdr>
        <w:top w:val="single" w:sz="4" w:space="4" w:color="B8C0CA" />
      </w:pBdr><w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr><w:color w:val="566170" /><w:sz w:val="16" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Note">
    <w:name w:val="Note" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepLines /><w:spacing w:before="60" w:after="40" w:line="240" w:lineRule="auto" /></w:pPr>
    <w:rPr><w:color w:val="404A57" /><w:sz w:val="16" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Warning">
    <w:name w:val="Warning" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:keepLines /><w:pBdr>
        <w:left w:val="single" w:sz="24" w:space="6" w:color="C77700" />
      </w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="FFF6E0" /><w:spacing
        w:before="140"
        w:after="120"
        w:line="240"
        w:lineRule="auto"
      /><w:ind w:left="180" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="18" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Figure">
    <w:name w:val="Figure" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Caption" />
    <w:qFormat />
    <w:pPr>
      <w:keepNext /><w:spacing w:before="200" w:after="0" w:line="240" w:lineRule="auto" /><w:jc w:val="center" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="FigureLabel">
    <w:name w:val="Figure Label" />
    <w:basedOn w:val="Normal" />
    <w:pPr>
      <w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr>
      <w:noProof />
    </w:rPr>
  </w:style>
  <!-- WordTableSize has the sizes of these six too, and fits the columns to them. -->
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableText">
    <w:name w:val="Table Text" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:spacing w:before="40" w:after="40" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="18" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableNumber">
    <w:name w:val="Table Number" />
    <w:basedOn w:val="TableText" />
    <w:qFormat />
    <w:pPr>
      <w:jc w:val="right" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableTextSmall">
    <w:name w:val="Table Text Small" />
    <w:basedOn w:val="TableText" />
    <w:qFormat />
    <w:pPr>
      <w:spacing w:before="30" w:after="30" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="16" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableNumberSmall">
    <w:name w:val="Table Number Small" />
    <w:basedOn w:val="TableTextSmall" />
    <w:qFormat />
    <w:pPr>
      <w:jc w:val="right" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableTextSmallest">
    <w:name w:val="Table Text Smallest" />
    <w:basedOn w:val="TableText" />
    <w:qFormat />
    <w:pPr>
      <w:spacing w:before="20" w:after="20" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="14" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableNumberSmallest">
    <w:name w:val="Table Number Smallest" />
    <w:basedOn w:val="TableTextSmallest" />
    <w:qFormat />
    <w:pPr>
      <w:jc w:val="right" />
    </w:pPr>
  </w:style>
  <!-- Word needs a paragraph between two tables, and after one that ends a section. This one takes no room. -->
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableEnd">
    <w:name w:val="Table End" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:pPr>
      <w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="2" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableGap">
    <w:name w:val="Table Gap" />
    <w:basedOn w:val="Normal" />
    <w:next w:val="Normal" />
    <w:pPr>
      <w:spacing w:before="0" w:after="0" w:line="160" w:lineRule="exact" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="2" />
    </w:rPr>
  </w:style>
  <w:style w:type="table" w:default="1" w:styleId="TableNormal">
    <w:name w:val="Normal Table" /><w:semiHidden /><w:tblPr>
      <w:tblInd w:w="0" w:type="dxa" /><w:tblCellMar>
        <w:top w:w="0" w:type="dxa" /><w:left w:w="108" w:type="dxa" /><w:bottom w:w="0" w:type="dxa" /><w:right
          w:w="108"
          w:type="dxa"
        />
      </w:tblCellMar>
    </w:tblPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="ReportTable">
    <w:name w:val="Report Table" /><w:basedOn w:val="TableNormal" /><w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="8" w:space="0" w:color="17365D" /><w:left
          w:val="single"
          w:sz="4"
          w:space="0"
          w:color="B8C0CA"
        /><w:bottom w:val="single" w:sz="8" w:space="0" w:color="17365D" /><w:right
          w:val="single"
          w:sz="4"
          w:space="0"
          w:color="B8C0CA"
        /><w:insideH w:val="single" w:sz="4" w:space="0" w:color="B8C0CA" /><w:insideV
          w:val="single"
          w:sz="4"
          w:space="0"
          w:color="B8C0CA"
        />
      </w:tblBorders><w:tblCellMar>
        <w:top w:w="0" w:type="dxa" /><w:left w:w="70" w:type="dxa" /><w:bottom w:w="0" w:type="dxa" /><w:right
          w:w="70"
          w:type="dxa"
        />
      </w:tblCellMar>
    </w:tblPr>
    <w:tblStylePr w:type="firstRow">
      <w:tcPr>
        <w:tcBorders>
          <w:bottom w:val="single" w:sz="8" w:space="0" w:color="17365D" />
        </w:tcBorders><w:shd w:val="clear" w:color="auto" w:fill="DCE4EE" />
      </w:tcPr>
    </w:tblStylePr>
    <w:tblStylePr w:type="lastRow">
      <w:tcPr>
        <w:tcBorders>
          <w:top w:val="single" w:sz="8" w:space="0" w:color="17365D" />
        </w:tcBorders><w:shd w:val="clear" w:color="auto" w:fill="DCE4EE" />
      </w:tcPr>
    </w:tblStylePr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="FactTable">
    <w:name w:val="Fact Table" /><w:basedOn w:val="TableNormal" /><w:tblPr>
      <w:tblBorders>
        <w:insideH w:val="single" w:sz="4" w:space="0" w:color="D7DCE3" />
      </w:tblBorders><w:tblCellMar>
        <w:top w:w="0" w:type="dxa" /><w:left w:w="70" w:type="dxa" /><w:bottom w:w="0" w:type="dxa" /><w:right
          w:w="70"
          w:type="dxa"
        />
      </w:tblCellMar>
    </w:tblPr>
  </w:style>
</w:styles>

<?xml version="1.0" encoding="UTF-8"?>
<pml_schema xmlns="http://ufal.mff.cuni.cz/pdt/pml/schema/" version="1.1">
  <description>Surface syntax</description>
  <reference name="mdata" readas="pml"/>
  <import schema="m_schema.xml" type="m-node.type"/>
  <root name="adata">
    <structure>
      <member name="trees" role="#TREES">
        <list ordered="1" type="a-root.type"/>
      </member>
    </structure>
  </root>
  <type name="a-root.type">
    <structure role="#NODE">
      <member name="id" type="text.type" role="#ID" as_attribute="1" required="1"/>
      <member name="afun">
        <constant>AuxS</constant>
      </member>
      <member name="ord" type="text.type" role="#ORDER"/>
      <member name="children" role="#CHILDNODES">
        <list ordered="1" type="a-node.type"/>
      </member>
    </structure>
  </type>
  <type name="a-node.type">
    <structure role="#NODE">
      <member name="id" type="text.type" role="#ID" as_attribute="1" required="1"/>
      <member name="m.rf" role="#KNIT" type="m-node.type">
        <cdata format="PMLREF"/>
      </member>
      <member name="afun" type="text.type"/>
      <member name="is_member" type="text.type"/>
      <member name="ord" type="text.type" role="#ORDER"/>
      <member name="children" role="#CHILDNODES">
        <list ordered="1" type="a-node.type"/>
      </member>
    </structure>
  </type>
</pml_schema>

<?xml version="1.0" encoding="UTF-8"?>
<pml_schema xmlns="http://ufal.mff.cuni.cz/pdt/pml/schema/" version="1.1">
  <description>Deep syntax</description>
  <reference name="adata" readas="trees"/>
  <import schema="m_schema.xml" type="text.type"/>
  <root name="tdata">
    <structure>
      <member name="trees" role="#TREES">
        <list ordered="1" type="t-root.type"/>
      </member>
    </structure>
  </root>
  <type name="t-root.type">
    <structure role="#NODE">
      <member name="id" type="text.type" role="#ID" as_attribute="1" required="1"/>
      <member name="atree.rf" type="text.type"/>
      <member name="nodetype">
        <constant>root</constant>
      </member>
      <member name="deepord" type="text.type" role="#ORDER"/>
      <member name="children" role="#CHILDNODES">
        <list ordered="1" type="t-node.type"/>
      </member>
    </structure>
  </type>
  <type name="t-node.type">
    <structure role="#NODE">
      <member name="id" type="text.type" role="#ID" as_attribute="1" required="1"/>
      <member name="a">
        <structure>
          <member name="lex.rf" type="text.type"/>
          <member name="aux.rf">
            <list ordered="0" type="text.type"/>
          </member>
        </structure>
      </member>
      <member name="nodetype" type="text.type"/>
      <member name="t_lemma" type="text.type"/>
      <member name="functor">
        <alt type="text.type"/>
      </member>
      <member name="is_member" type="text.type"/>
      <member name="is_generated" type="text.type"/>
      <member name="tfa" type="text.type"/>
      <member name="gram">
        <structure>
          <member name="sempos" type="text.type"/>
          <member name="number" type="text.type"/>
          <member name="tense" type="text.type"/>
        </structure>
      </member>
      <member name="coref_gram.rf">
        <list ordered="0" type="text.type"/>
      </member>
      <member name="coref_text.rf">
        <list ordered="0" type="text.type"/>
      </member>
      <member name="val_frame.rf">
        <alt type="text.type"/>
      </member>
      <member name="deepord" type="text.type" role="#ORDER"/>
      <member name="children" role="#CHILDNODES">
        <list ordered="1" type="t-node.type"/>
      </member>
    </structure>
  </type>
</pml_schema>

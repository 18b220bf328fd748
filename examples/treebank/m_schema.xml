<?xml version="1.0" encoding="UTF-8"?>
<pml_schema xmlns="http://ufal.mff.cuni.cz/pdt/pml/schema/" version="1.1">
  <description>Words, lemmas and tags</description>
  <root name="mdata">
    <structure>
      <member name="trees" role="#TREES">
        <list ordered="1" type="m-root.type"/>
      </member>
    </structure>
  </root>
  <type name="m-root.type">
    <structure role="#NODE">
      <member name="id" type="text.type" role="#ID" as_attribute="1" required="1"/>
      <member name="children" role="#CHILDNODES">
        <list ordered="1" type="m-node.type"/>
      </member>
    </structure>
  </type>
  <type name="m-node.type">
    <structure role="#NODE">
      <member name="id" type="text.type" role="#ID" as_attribute="1" required="1"/>
      <member name="form" type="text.type"/>
      <member name="lemma" type="text.type"/>
      <member name="tag" type="text.type"/>
      <member name="w">
        <structure>
          <member name="no_space_after" type="text.type"/>
        </structure>
      </member>
    </structure>
  </type>
  <type name="text.type">
    <cdata format="any"/>
  </type>
</pml_schema>

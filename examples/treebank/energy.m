<?xml version="1.0" encoding="UTF-8"?>
<mdata xmlns="http://ufal.mff.cuni.cz/pdt/pml/">
  <head>
    <schema href="m_schema.xml"/>
  </head>
  <trees>
    <LM id="m1">
      <children>
        <LM id="m1w1">
          <form>Wind</form>
          <lemma>wind</lemma>
          <tag>NN</tag>
        </LM>
        <LM id="m1w2">
          <form>and</form>
          <lemma>and</lemma>
          <tag>CC</tag>
        </LM>
        <LM id="m1w3">
          <form>solar</form>
          <lemma>solar</lemma>
          <tag>JJ</tag>
        </LM>
        <LM id="m1w4">
          <form>energy</form>
          <lemma>energy</lemma>
          <tag>NN</tag>
        </LM>
        <LM id="m1w5">
          <form>replaces</form>
          <lemma>replace</lemma>
          <tag>VBZ</tag>
        </LM>
        <LM id="m1w6">
          <form>coal</form>
          <lemma>coal</lemma>
          <tag>NN</tag>
          <w>
            <no_space_after>1</no_space_after>
          </w>
        </LM>
        <LM id="m1w7">
          <form>.</form>
          <lemma>.</lemma>
          <tag>.</tag>
        </LM>
      </children>
    </LM>
    <LM id="m2">
      <children>
        <LM id="m2w1">
          <form>Utilities</form>
          <lemma>utility</lemma>
          <tag>NNS</tag>
        </LM>
        <LM id="m2w2">
          <form>want</form>
          <lemma>want</lemma>
          <tag>VBP</tag>
        </LM>
        <LM id="m2w3">
          <form>to</form>
          <lemma>to</lemma>
          <tag>TO</tag>
        </LM>
        <LM id="m2w4">
          <form>store</form>
          <lemma>store</lemma>
          <tag>VB</tag>
        </LM>
        <LM id="m2w5">
          <form>it</form>
          <lemma>it</lemma>
          <tag>PRP</tag>
          <w>
            <no_space_after>1</no_space_after>
          </w>
        </LM>
        <LM id="m2w6">
          <form>.</form>
          <lemma>.</lemma>
          <tag>.</tag>
        </LM>
      </children>
    </LM>
  </trees>
</mdata>

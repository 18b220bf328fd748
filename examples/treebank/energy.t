<?xml version="1.0" encoding="UTF-8"?>
<tdata xmlns="http://ufal.mff.cuni.cz/pdt/pml/">
  <head>
    <schema href="t_schema.xml"/>
    <references>
      <reffile id="a" name="adata" href="energy.a"/>
      <reffile id="v" name="vallex" href="vallex.xml"/>
    </references>
  </head>
  <trees>
    <LM id="t1">
      <atree.rf>a#a1</atree.rf>
      <deepord>0</deepord>
      <children>
        <LM id="t1w5">
          <a>
            <lex.rf>a#a1w5</lex.rf>
          </a>
          <nodetype>complex</nodetype>
          <t_lemma>replace</t_lemma>
          <functor>PRED</functor>
          <tfa>f</tfa>
          <gram>
            <sempos>v</sempos>
            <tense>sim</tense>
          </gram>
          <deepord>5</deepord>
          <children>
            <LM id="t1w4">
              <a>
                <lex.rf>a#a1w4</lex.rf>
              </a>
              <nodetype>complex</nodetype>
              <t_lemma>energy</t_lemma>
              <functor>ACT</functor>
              <tfa>t</tfa>
              <gram>
                <sempos>n.denot</sempos>
                <number>sg</number>
              </gram>
              <deepord>4</deepord>
              <children>
                <LM id="t1w2">
                  <a>
                    <lex.rf>a#a1w2</lex.rf>
                  </a>
                  <nodetype>coap</nodetype>
                  <t_lemma>and</t_lemma>
                  <functor>CONJ</functor>
                  <deepord>2</deepord>
                  <children>
                    <LM id="t1w1">
                      <a>
                        <lex.rf>a#a1w1</lex.rf>
                      </a>
                      <nodetype>complex</nodetype>
                      <t_lemma>wind</t_lemma>
                      <functor>RSTR</functor>
                      <is_member>1</is_member>
                      <tfa>f</tfa>
                      <gram>
                        <sempos>n.denot</sempos>
                        <number>sg</number>
                      </gram>
                      <deepord>1</deepord>
                    </LM>
                    <LM id="t1w3">
                      <a>
                        <lex.rf>a#a1w3</lex.rf>
                      </a>
                      <nodetype>complex</nodetype>
                      <t_lemma>solar</t_lemma>
                      <functor>RSTR</functor>
                      <is_member>1</is_member>
                      <tfa>f</tfa>
                      <gram>
                        <sempos>adj.denot</sempos>
                      </gram>
                      <deepord>3</deepord>
                    </LM>
                  </children>
                </LM>
              </children>
            </LM>
            <LM id="t1w6">
              <a>
                <lex.rf>a#a1w6</lex.rf>
              </a>
              <nodetype>complex</nodetype>
              <t_lemma>coal</t_lemma>
              <functor>PAT</functor>
              <tfa>f</tfa>
              <gram>
                <sempos>n.denot</sempos>
                <number>sg</number>
              </gram>
              <deepord>6</deepord>
            </LM>
          </children>
        </LM>
      </children>
    </LM>
    <LM id="t2">
      <atree.rf>a#a2</atree.rf>
      <deepord>0</deepord>
      <children>
        <LM id="t2w2">
          <a>
            <lex.rf>a#a2w2</lex.rf>
          </a>
          <nodetype>complex</nodetype>
          <t_lemma>want</t_lemma>
          <functor>PRED</functor>
          <tfa>f</tfa>
          <gram>
            <sempos>v</sempos>
            <tense>sim</tense>
          </gram>
          <deepord>2</deepord>
          <children>
            <LM id="t2w1">
              <a>
                <lex.rf>a#a2w1</lex.rf>
              </a>
              <nodetype>complex</nodetype>
              <t_lemma>utility</t_lemma>
              <functor>ACT</functor>
              <tfa>c</tfa>
              <gram>
                <sempos>n.denot</sempos>
                <number>pl</number>
              </gram>
              <deepord>1</deepord>
            </LM>
            <LM id="t2w4">
              <a>
                <lex.rf>a#a2w4</lex.rf>
                <aux.rf>a#a2w3</aux.rf>
              </a>
              <nodetype>complex</nodetype>
              <t_lemma>store</t_lemma>
              <functor>PAT</functor>
              <tfa>f</tfa>
              <gram>
                <sempos>v</sempos>
                <tense>nil</tense>
              </gram>
              <val_frame.rf>v#store-1</val_frame.rf>
              <deepord>5</deepord>
              <children>
                <LM id="t2a1">
                  <nodetype>qcomplex</nodetype>
                  <t_lemma>#Cor</t_lemma>
                  <functor>ACT</functor>
                  <is_generated>1</is_generated>
                  <tfa>t</tfa>
                  <coref_gram.rf>t2w1</coref_gram.rf>
                  <deepord>3</deepord>
                </LM>
                <LM id="t2w5">
                  <a>
                    <lex.rf>a#a2w5</lex.rf>
                  </a>
                  <nodetype>complex</nodetype>
                  <t_lemma>#PersPron</t_lemma>
                  <functor>PAT</functor>
                  <tfa>t</tfa>
                  <gram>
                    <sempos>n.pron.def.pers</sempos>
                    <number>sg</number>
                  </gram>
                  <coref_text.rf>t1w4</coref_text.rf>
                  <deepord>4</deepord>
                </LM>
              </children>
            </LM>
          </children>
        </LM>
      </children>
    </LM>
  </trees>
</tdata>

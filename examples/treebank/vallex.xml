<?xml version="1.0" encoding="UTF-8"?>
<valency_lexicon>
  <body>
    <word id="store" lemma="store" POS="V">
      <valency_frames>
        <frame id="store-1" status="reviewed">
          <example>store energy in batteries</example>
          <frame_elements>
            <element functor="ACT" type="oblig">
              <form>
                <node pos="n"/>
              </form>
            </element>
            <element functor="PAT" type="oblig">
              <form>
                <node pos="n"/>
              </form>
            </element>
            <element functor="LOC" type="non-oblig">
              <form>
                <node lemma="in">
                  <node pos="n"/>
                </node>
              </form>
            </element>
          </frame_elements>
        </frame>
        <frame id="store-2" status="reviewed">
          <example>apples store well</example>
          <frame_elements>
            <element functor="ACT" type="oblig">
              <form>
                <node pos="n"/>
              </form>
            </element>
            <element functor="MANN" type="oblig">
              <form>
                <typical/>
              </form>
            </element>
          </frame_elements>
        </frame>
        <frame id="store-3" status="obsolete">
          <example>store a ship</example>
          <frame_elements>
            <element functor="ACT" type="oblig">
              <form>
                <node pos="n"/>
              </form>
            </element>
            <element functor="PAT" type="oblig">
              <form>
                <node pos="n"/>
              </form>
            </element>
          </frame_elements>
        </frame>
      </valency_frames>
    </word>
  </body>
</valency_lexicon>

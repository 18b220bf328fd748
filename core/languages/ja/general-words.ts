import type { Upos } from '../../text/token.ts';
import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`意味 一覧 一部 影響 概念 概要 過程 関係 機能 記述 基準 計画 結果 結論 研究 原因 効果 項目 作業 参考 参照 時間 質問 種類 手順
    使用 章 詳細 条件 状況 状態 情報 資料 図 節 説明 選択 対象 段階 注意 注記 定義 程度 特徴 内容 名前 範囲 表 部分 付録 分析 文書 方法
    目的 目標 問題 役割 要素 利用 理由 例 ヒント リスト`),
  modifiers: words(
    '一般 可能 簡単 基本 既存 現在 最新 実際 重要 主要 全体 通常 適切 典型 特定 特別 必要 複数 便利 有用',
  ),
  ending: /(?:たち|等)$/,
};

/** Nouns that do the work of postpositions, quantifiers and endings. */
const STRUCTURAL =
  words(`場合 以下 以上 以外 以降 以前 次 上 下 中 内 外 前 後 間 時 際 等 他 用 済み 毎 各 全 同 同様 本 個 つ 年 月 日 回 番目
  すべて 全て 多く いくつ ほとんど それぞれ 自身 自体 上記 下記 最初 最後 代わり 向け 無し なし あり`);

/** Terms are made of nouns alone. */
export function isOutsideTerms(word: string, upos: Upos): boolean {
  return upos === 'VERB' || STRUCTURAL.has(word) || (upos === 'ADJ' && /\p{sc=Hiragana}$/u.test(word));
}

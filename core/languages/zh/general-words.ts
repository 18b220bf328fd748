import type { Upos } from '../../text/token.ts';
import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';
import { simplified } from './script.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`报告 背景 本文 本书 本章 本节 比例 标题 表格 步骤 部分 参考 程度 措施 错误 大小 代表 地方 定义 范围 方案 方法 方面 方式
    分析 附录 概念 概述 个人 工作 功能 关系 观点 过程 含义 活动 基础 技巧 计划 简介 建议 阶段 结果 结论 介绍 经验 可能性 类别 类型 理论 例子
    列表 领域 描述 名称 名字 目标 目的 内容 能力 区别 缺点 任务 时间 事情 示例 数量 数字 水平 顺序 说明 特点 特性 提示 条件 问题 文章 细节
    现象 项目 效果 信息 形式 性质 需求 选择 研究 要求 意义 因素 影响 用途 优点 原因 原则 章节 注意 状况 状态 资料 资讯 作用 作者`),
  modifiers:
    words(`必要 不同 常见 常用 传统 大量 单独 当前 典型 额外 复杂 合适 基本 简单 具体 可能 可用 类似 良好 明显 默认 普通
    适当 实际 特定 特殊 完整 唯一 现代 现有 相关 相同 相应 详细 新型 一般 有关 有效 有用 正常 正确 重要 主要 最新 最佳 最好`),
  ending: /们$/,
};

/** Words of place, time and number, and the verbs that build a sentence and name nothing. */
const STRUCTURAL =
  words(`上面 下面 前面 后面 里面 以上 以下 如下 下列 上述 之间 之前 之后 之一 其中 时候 情况 东西 目前 现在 今天 以前 以后
  期间 一些 一个 一种 一下 多个 多种 两个 两种 每个 各种 某些 某个 这个 这些 这种 这样 这里 那些 许多 很多 更多 所有 任何 其他 其它 大多数 大部分
  整个 部份 自己 本身 例如 比如 使用 利用 采用 进行 提供 需要 包含 包括 具有 拥有 没有 含有 带有 成为 作为 称为 位于 属于 用于 用来 用作 基于 关于
  来自 通过 参见 参阅 参考 查看 看到 得到 获得 获取 找到 发现 出现 发生 导致 造成 引起 表示 表明 认为 知道 了解 希望 想要 允许 能够 可以 应该
  必须 无法 不能 不会 不要 不是 就是 存在 完成 开始 继续 确保 避免 保持 尝试 考虑 决定 取决于 给出 列出 指定 选择 支持 创建 建立 生成 产生 添加 增加
  改变 修改 更改 显示 实现 意味着 涉及 适用 使得 变得 帮助 请参阅 请参考`);

export function isOutsideTerms(word: string, upos: Upos): boolean {
  if (!/^\p{sc=Han}/u.test(word)) return upos === 'VERB';
  if (word.length > 1) return STRUCTURAL.has(simplified(word));
  return (
    upos !== 'NOUN' ||
    /[个种条次位些年月日天时中上下里内外前后点名项份件张台人者来等章节第行新]/.test(simplified(word))
  );
}

import type { Upos } from '../../text/token.ts';
import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`가능성 개념 개요 결과 결론 경험 계획 과정 관계 그림 기능 기준 내용 단계 단점 대상 목록 목적 목표 문서 문제 방법 방식 범위
    보고서 부록 부분 분석 분야 사람 사례 사실 사용 사항 상태 상황 선택 설명 소개 수준 순서 시간 시작 역할 연구 영향 예시 예제 요소 요약 원인
    유형 의미 이름 이유 자료 작업 장점 정보 정의 조건 종류 주의 준비 질문 차이 참고 특징 필요 항목 형태 효과`),
  modifiers: words('가능 관련 기존 기타 동일 실제 일반 전체 주요 중요 추가 특정 해당 현재'),
  ending: /들$/,
};

/** Bound nouns, counters, and nouns of place and time that do the work of postpositions. */
const STRUCTURAL =
  words(`것 거 수 등 때 때문 경우 중 간 데 바 뿐 줄 적 채 듯 만큼 대로 개 가지 번 번째 명 년 월 일 장 절 쪽 곳 점 예 식 상 시 내 외 안 밖 위
  아래 앞 뒤 전 후 다음 이전 이후 이상 이하 이내 동안 사이 정도 대신 모두 대부분 일부 여러분 자신 자체 각각 하나 보통 지금 나중 처음 마지막 그대로 별도 최소한
  첫번째 두번째 세번째 여러가지 한가지 두가지`);

/** Terms are made of nouns alone. */
export function isOutsideTerms(word: string, upos: Upos): boolean {
  return upos === 'VERB' || upos === 'ADJ' || STRUCTURAL.has(word);
}

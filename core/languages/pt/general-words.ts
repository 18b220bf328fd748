import { words } from '../../text/word-list.ts';
import { WESTERN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`abordagem alternativa âmbito análise anexo ano apêndice aplicação argumento artigo aspecto aspeto assunto atenção
    aumento autor avaliação base capítulo característica caso categoria causa circunstância coisa combinação comentário
    comparação conceito conclusão condição conjunto consequência conta conteúdo contexto critério dado data definição
    descrição desenvolvimento detalhe dia diferença dificuldade documento efeito elemento entanto estudo etapa exceção
    exemplo experiência explicação facto falta fato fator figura fim forma função futuro grau grupo hora ideia importância
    informação interesse introdução lado leitor lista lugar maioria maneira medida meio melhoria mês metade método minuto
    modo momento motivo mudança mundo necessidade nível nome nota número objetivo objectivo opção página palavra papel
    parágrafo parte passo pergunta período pessoa ponto possibilidade prática princípio problema procedimento processo
    projeto proposta quantidade questão razão referência relação relatório resposta resto resultado resumo seção secção
    semana sentido série situação solução sucesso tabela tarefa tema tempo termo texto tipo total trabalho uso utilização
    valor vantagem versão vez janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro`),
  modifiers:
    words(`actual adequado adicional alto anterior antigo apropriado atual baixo básico boa bom certo claro completo comum
    concreto conhecido correspondente correto determinado diferente difícil disponível distinto diverso especial específico
    essencial exato existente fácil final fundamental geral grande habitual importante inicial interessante maior mau
    melhor menor mesmo múltiplo necessário normal novo original particular pequeno possível posterior presente primeiro
    principal próprio próximo real recente seguinte segundo semelhante significativo simples suficiente terceiro típico
    último único usado útil utilizado`),
  ending: WESTERN_ENDING,
};

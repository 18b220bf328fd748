import { words } from '../../text/word-list.ts';
import { WESTERN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`alternativa ámbito análisis anexo año apartado apéndice aplicación argumento artículo aspecto atención aumento autor
    base cambio cantidad capítulo característica caso categoría causa circunstancia combinación comentario comparación
    concepto conclusión condición conjunto consecuencia contenido contexto continuación cosa criterio cuenta cuestión dato
    definición desarrollo descripción detalle día diferencia dificultad documento efecto ejemplo elemento embargo enfoque
    estudio etapa evaluación excepción éxito experiencia explicación factor falta fecha figura fin forma función futuro
    grado grupo hecho hora idea importancia información informe interés introducción lado lector lista lugar manera marco
    mayoría medida medio mejora mes método minuto mitad modo momento motivo mundo necesidad nivel nombre nota número
    objetivo ocasión opción página palabra papel párrafo parte paso periodo período persona porcentaje posibilidad práctica
    pregunta principio problema procedimiento proceso propuesta proyecto punto razón referencia relación respuesta resto
    resultado resumen sección semana sentido serie situación solución tabla tarea tema término texto tiempo tipo total
    trabajo uso valor ventaja versión vez veces enero febrero marzo abril mayo junio julio agosto septiembre octubre
    noviembre diciembre lunes martes miércoles jueves viernes sábado domingo`),
  modifiers:
    words(`actual adecuado adicional alto anterior antiguo apropiado bajo básico buen bueno cierto claro completo común
    concreto conocido correcto correspondiente determinado diferente difícil disponible distinto diverso esencial especial
    específico exacto existente fácil final fundamental general gran grande habitual importante inicial interesante malo
    mayor mejor menor mismo múltiple necesario normal nuevo numeroso original particular pequeño posible posterior presente
    previo primer primero principal propio próximo real reciente segundo sencillo significativo siguiente similar simple
    suficiente tercero típico último único útil utilizado`),
  ending: WESTERN_ENDING,
};

import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Η αντλία θερμότητας δεν λειτουργεί όταν η δεξαμενή είναι άδεια|.',
    'Η βαλβίδα ασφαλείας θα ελέγχεται κάθε χρόνο|.',
  ],
  terms: ['αντλία θερμότητας', 'βαλβίδα ασφαλείας'],
};

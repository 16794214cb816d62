export { quarticDiscriminant, quarticDiscriminantOver } from './quartic/discriminant.js';

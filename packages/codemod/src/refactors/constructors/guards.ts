export { constructorGuards as constructorTies } from '../../model/classes/constructor-guards.js';

export * from './design-strength';
export { FORECASTS, type Forecast, type Interval, type NoForecast } from './forecast';
export * from './release-time';
export * from './shipping-camber';

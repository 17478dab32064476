/** Made up, in the shape of Open-Meteo's answer. */
export const forecast = JSON.stringify({
  current_units: { temperature_2m: '°C' },
  current: { time: '2026-03-02T09:30', temperature_2m: -2.6, weather_code: 1, wind_speed_10m: 11.5 },
  daily: {
    time: ['2026-03-02', '2026-03-03', '2026-03-04'],
    weather_code: [3, 61, 73],
    temperature_2m_min: [-4.2, 1.0, -11.7],
    temperature_2m_max: [5.1, 8.4, 0.3],
  },
});

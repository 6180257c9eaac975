/** The records of an invented maker of heat pumps, searched all together. */
export const RECORDS = {
  'board-report.md': `# Halden Heat: board report

Revenue for fiscal 2025 was $18.4 million, up 23% from $15.0 million in fiscal 2024. Gross margin improved to 41.5% in fiscal 2025.
We ended September 2026 with $6.3 million in cash. The company has no long-term debt.

## Operations

The Tampere factory produced 12,480 heat pumps in 2025. The Gdansk factory produced 7,950 heat pumps in 2025.
Average delivery time fell from 21 days to 14 days. Warranty claims dropped by 18% in 2025.
The support team resolved 92% of tickets within 24 hours in October 2026.
Our installer network covers 14 countries. We do not sell directly to homeowners.

## Customers

Our net promoter score was 62 in the spring survey. Of the 830 installers surveyed, 71% would recommend the product.
The largest customer accounted for 11% of revenue in 2025.
Customer acquisition cost was $1,150 in Q2 2026, compared with $1,400 in Q2 2025.

## Outlook

We expect revenue of $24 million in fiscal 2027. The board approved a marketing budget of $2.5 million.
Halden raised $30 million in a Series B round led by Northgate Capital in March 2024.

## Plans

| Plan | Price per month | Seats | Storage |
|-|-|-|-|
| Starter | $29 | 3 | 50 GB |
| Team | $99 | 15 | 500 GB |
| Fleet | $349 | 60 | 2 TB |
`,
  'regions.csv': `Region,Quarter,Bookings (EUR k),Units sold,Return rate
Nordics,Q1 2026,"1,820",910,1.2%
Nordics,Q2 2026,"2,140",1065,0.9%
Germany,Q1 2026,960,470,2.4%
Germany,Q2 2026,"1,310",655,2.1%
`,
  'service.jsonl': [
    { service: 'Checkout API', month: '2026-10', uptime_pct: 99.95, p95_latency_ms: 240, incidents: 2 },
    { service: 'Checkout API', month: '2026-11', uptime_pct: 99.82, p95_latency_ms: 310, incidents: 5 },
    { service: 'Telemetry API', month: '2026-11', uptime_pct: 99.99, p95_latency_ms: 85, incidents: 0 },
  ]
    .map((row) => JSON.stringify(row))
    .join('\n'),
  'checked.json': JSON.stringify([
    { claim: 'Full-time employees', value: 212, source: 'Payroll', date: '2026-11-30', verified: true },
    { claim: 'Employee turnover in 2025', value: '8.5%', source: 'HR', date: '2026-02-01', verified: true },
    { claim: 'The H2 pump weighs 48 kg.', value: '', source: 'Data sheet', date: '2026-06-01', verified: true },
    { claim: 'Market share in Finland', value: '19%', source: 'Hearsay', date: '2026-06-01', verified: false },
  ]),
};

const lines = (text: string) => text.trim().split(/\n\s*/);

export const CASES = {
  supported: lines(`
    Fiscal 2025 revenue was $18.4M.
    In FY2025 we brought in $18.4 million in revenue.
    Revenue grew 23% in fiscal 2025.
    Revenue was $15 million in fiscal 2024.
    Revenue topped $18 million in fiscal 2025.
    Revenue was roughly $18 million in fiscal 2025.
    Gross margin was 41.5% in fiscal 2025.
    We had $6.3M in cash at the end of September 2026.
    We have no long-term debt.
    The Tampere factory made 12,480 heat pumps in 2025.
    In 2025, 7,950 heat pumps were produced at the Gdansk factory.
    The Tampere plant produced about 12,500 heat pumps in 2025.
    Average delivery time is 14 days.
    Average delivery time is two weeks.
    Warranty claims fell 18% in 2025.
    In October 2026, support resolved 92% of tickets within 24 hours.
    Our installer network spans 14 countries.
    We don't sell directly to homeowners.
    Our NPS was 62 in the spring survey.
    71% of installers surveyed would recommend the product.
    Our biggest customer made up 11% of 2025 revenue.
    CAC was $1,150 in Q2 2026.
    CAC was $1,400 in Q2 2025.
    Revenue is projected to reach $24M in fiscal 2027.
    The marketing budget is $2.5 million.
    Halden raised $30M in its Series B.
    Northgate Capital led the Series B round.
    The Team plan costs $99 per month.
    The Starter plan includes 3 seats.
    The Fleet plan comes with 2 TB of storage.
    Nordics bookings were €2.14M in Q2 2026.
    Bookings in Germany reached €960,000 in Q1 2026.
    We sold 655 units in Germany in Q2 2026.
    The return rate in the Nordics was 0.9% in the second quarter of 2026.
    Checkout API uptime was 99.95% in October 2026.
    The Telemetry API had a p95 latency of 85 ms in November 2026.
    The Checkout API had five incidents in November 2026.
    We have 212 full-time employees.
    Staff turnover was 8.5% in 2025.
    The H2 pump weighs 48 kilograms.`),
  contradicted: lines(`
    Fiscal 2025 revenue was $19.4M.
    Revenue grew 32% in fiscal 2025.
    Gross margin was 45% in fiscal 2025.
    The Gdansk factory produced 12,480 heat pumps in 2025.
    Warranty claims rose by 18% in 2025.
    Our installer network covers 40 countries.
    We sell directly to homeowners.
    CAC was $1,400 in Q2 2026.
    The Team plan costs $29 per month.
    The Fleet plan comes with 2 GB of storage.
    Nordics bookings were €1.82M in Q2 2026.
    We sold 1,065 units in Germany in Q2 2026.
    Checkout API uptime was 99.95% in November 2026.
    We have 250 full-time employees.
    The H2 pump weighs 38 kg.`),
  neither: lines(`
    Revenue was $18.4 million in fiscal 2026.
    Revenue was £18.4 million in fiscal 2025.
    Profit was $18.4 million in fiscal 2025.
    Recurring revenue was $18.4 million in fiscal 2025.
    Revenue grew 23% in fiscal 2025 thanks to the new installer programme.
    Net margin was 41.5% in fiscal 2025.
    Gross margin improved by 41.5% in fiscal 2025.
    We burned $6.3 million in cash in September 2026.
    The company has no debt.
    The Tampere factory sold 12,480 heat pumps in 2025.
    The Tampere factory produced 12,480 heat pumps in 2024.
    The Tampere factory produced 12,480 boilers in 2025.
    The Tampere factory produced 12,480 heat pumps a month in 2025.
    The Tampere factory produced 12,480 defective heat pumps in 2025.
    The Oulu factory produced 12,480 heat pumps in 2025.
    We produced 12,480 heat pumps in 2025.
    Average delivery time fell by 14 days.
    Maximum delivery time is 14 days.
    Insurance claims dropped by 18% in 2025.
    The support team resolved 92% of tickets in October 2026.
    The support team resolved all tickets within 24 hours in October 2026.
    The support team answered 92% of calls within 24 hours in October 2026.
    We have offices in 14 countries.
    71% of homeowners would recommend the product.
    The smallest customer accounted for 11% of revenue in 2025.
    The largest customer accounted for 11% of profit in 2025.
    Revenue was $24 million in fiscal 2027.
    We spent $2.5 million on marketing.
    Halden raised $30 million in a Series A round led by Northgate Capital in March 2024.
    Halden raised $30 million in a Series B round led by Southgate Capital in March 2024.
    Halden was valued at $30 million in a Series B round led by Northgate Capital in March 2024.
    Northgate Capital raised $30 million in March 2024.
    The Team plan costs $99 per year.
    The Team plan costs $99 per seat per month.
    The Enterprise plan costs $349 per month.
    Bookings were €2.14M in Q2 2026.
    Nordics bookings were $2.14M in Q2 2026.
    Nordics revenue was €2.14M in Q2 2026.
    We sold 655 units in France in Q2 2026.
    We sold 655 units in Germany in 2026.
    The Telemetry API had a median latency of 85 ms in November 2026.
    Uptime was 99.99% in November 2026.
    We have 212 part-time employees.
    We hired 212 full-time employees.
    Customer turnover was 8.5% in 2025.
    The H3 pump weighs 48 kg.
    Our market share in Finland is 19%.`),
};

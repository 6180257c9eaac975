/** What a sentence is about. Each noun also stands for its plural. */
export const SUBJECT_NOUNS = {
  /** Figures that a business reports. */
  metric: `revenue, sales, profit, profitability, income, earnings, margin, ebitda, arr, mrr, gmv, bookings, turnover,
    cash flow, valuation, market share, share price, stock price, churn, retention, conversion, sign-up, signup,
    traffic, growth, demand, adoption, engagement, usage, uptake, nps, net promoter score, csat, satisfaction,
    headcount, attrition, win rate, roi, irr, payback, cac, ltv, clv, arpu, acv, dau, mau, user base, customer base,
    savings, spend, spending, cost, expense, price, subscription, enrolment, enrollment, attendance, membership,
    donation, ridership, occupancy, footfall, liquidity, tvl, market cap, productivity, inflation, unemployment,
    employment, gdp, wage, salary, rent, interest rate, export, emission, population, mortality, life expectancy,
    prevalence, incidence, yield, audience, loyalty, download, click-through, open rate, bounce rate, success rate,
    failure rate, completion rate, response rate, volume, utilization, utilisation, apy, apr, fare, net worth,
    penetration, rating, ranking, star, github star`,

  /** Other things in the world that get better or worse. */
  outcome: `quality, accuracy, efficiency, performance, reliability, safety, health, wellbeing, well-being, happiness,
    morale, motivation, commitment, trust, confidence, creativity, innovation, collaboration, learning, grade,
    test score, outcome, hallucination, experience, usability, accessibility, awareness, reputation, competition,
    success, failure, risk, fraud, crime, poverty, inequality, pollution, congestion, accident, injury, death, disease,
    illness, cancer, diabetes, obesity, depression, anxiety, stress, burnout, fatigue, pain, infection, symptom,
    recovery, survival, readmission, blood pressure, cholesterol, sleep, weight loss, lifespan, immunity, dementia,
    autism, waste, loss, complaint, defect, incident, outage, downtime, delay, wait time, waiting time, time to market,
    time-to-market, effort, workload, friction, complexity, velocity, job, hiring, layoff, shortage, investment,
    funding, participation, turnout, biodiversity, warming, climate, sea level, harvest, drought, flooding, decline,
    drop, surge, spike, slowdown, downturn, recession, boom, shift, rise, improvement, gain, uplift, bias, behaviour,
    behavior, roi, abandonment, cancellation, refund, purchase, order value, monetization, monetisation, ecosystem,
    economy, barrier, bug, bug count, error rate, cold, flu, headache, memory loss, focus, attention, mood, fertility,
    sale, time saved, violence, aggression, addiction, loneliness, suicide, asthma, allergy, inflammation, stroke,
    heart attack, weight gain, immune system, cognition, literacy, achievement, absenteeism, homelessness, corruption,
    deforestation, extinction, erosion, wildfire, defect rate, maintainability, security, throughput, comprehension,
    confusion, frustration, answers, leads, orders, visits, tickets, lag, latency, speed, load time, response time,
    transparency, resilience, sustainability, scalability, stability, privacy, credibility, visibility, compliance,
    convenience, satisfaction, learning curve, time, money, energy use, consumption, exposure, liability, volatility,
    slippage, decentralization, decentralisation, censorship, spam, scam, theft, mistake, rework, urgency,
    accountability, readability, discoverability, disruption, dropout, no-show, overhead, footprint, blood sugar,
    insulin, metabolism, hormone, digestion, longevity, aging, ageing, body fat, appetite, calorie`,

  /** Groups of people or bodies, of whom a writer can only know by asking or counting. */
  group: `people, person, customer, consumer, user, buyer, shopper, seller, subscriber, member, visitor, viewer,
    reader, listener, player, gamer, fan, follower, creator, influencer, developer, engineer, programmer, designer,
    worker, employee, staff, manager, leader, executive, ceo, cto, cfo, cio, founder, entrepreneur, investor, trader,
    freelancer, professional, marketer, recruiter, lawyer, paralegal, accountant, analyst, scientist, researcher,
    doctor, physician, nurse, clinician, patient, caregiver, teacher, student, learner, graduate, parent, child,
    children, kid, teen, teenager, adult, senior, woman, women, man, men, family, household, homeowner, renter, tenant,
    landlord, resident, citizen, voter, driver, rider, commuter, passenger, traveller, traveler, tourist, guest,
    farmer, athlete, donor, volunteer, respondent, millennial, gen z, american, european, human, company, business,
    firm, enterprise, startup, start-up, smb, sme, organisation, organization, corporation, employer, brand, retailer,
    merchant, dealer, supplier, manufacturer, bank, insurer, hospital, clinic, pharmacy, school, university,
    restaurant, hotel, shop, farm, factory, charity, nonprofit, agency, government, city, country, nation, population,
    team, rep, owner, miner, holder, dentist, pharmacist, therapist, client, partner, applicant, candidate, baby,
    pupil, veteran, immigrant, fortune 500, vegan, smoker, runner, beginner, newcomer, adopter, individual, artist,
    musician, author, writer, educator, operator, practitioner, contributor, community, institution, advertiser,
    borrower, lender, retiree, youth, adolescent, mother, pet owner, vendor, provider`,

  /** People and bodies that are given tasks. */
  staff: `team, staff, staff member, employee, colleague, coworker, teammate, manager, supervisor, director, officer,
    lead, chair, secretary, treasurer, committee, council, board, working group, steward, maintainer, reviewer, mentor,
    instructor, facilitator, coordinator, contractor, consultant, interviewer, new hire, grantee, organizer, organiser,
    foundation, dao, multisig`,

  /** The business of a workplace or a course. */
  routine: `meeting, agenda, approval, procedure, handbook, timesheet, payroll, vacation, pto, sick leave,
    parental leave, time off, calendar, check-in, stand-up, standup, one-on-one, responsibility, duty, assignment,
    homework, lecture, office hours, reimbursement`,

  /** The world at large. */
  world: `market, industry, sector, economy, society, world, planet, humanity, civilisation, civilization, landscape,
    technology, ai, artificial intelligence, automation, robot, robotics, blockchain, crypto, cryptocurrency, bitcoin,
    quantum computing, internet, medicine, healthcare, education, banking, finance, retail, e-commerce, agriculture,
    manufacturing, transport, transportation, shipping, aviation, travel, tourism, housing, real estate, energy, solar,
    oil, coal, renewables, electric vehicle, ev, vehicle, car, battery, drug, vaccine, therapy, treatment, regulation,
    regulator, election, war, china, india, europe, africa, asia, america, russia, trend, revolution, workforce`,

  market: `market, tam, sam, som, addressable market, market size, market opportunity, industry, sector, cagr, economy,
    market share, market value, segment, valuation`,

  unitEconomics: `cac, ltv, clv, arpu, arpa, acv, roi, roas, margin, payback, break-even, breakeven, break even,
    acquisition cost, lifetime value, unit cost, unit economics, cogs, burn rate, runway, cost per, tco, irr, npv,
    return on investment, cpa, cpc, cpl, net revenue retention`,

  /** Parts of a program, of which "will" and "causes" describe behaviour. */
  software: `function, method, command, option, flag, parameter, param, argument, variable, property, attribute, field,
    key, string, array, object, boolean, integer, callback, promise, hook, handler, listener function, plugin, module,
    package, dependency, class, instance, constructor, interface, schema, file, folder, directory, path, url, endpoint,
    route, request, response, header, payload, socket, stream, buffer, thread, goroutine, pointer, cache, queue, query,
    database, table, column, row, index, server, compiler, parser, linter, script, cli, terminal, shell, config,
    configuration, setting, error, exception, warning, log, logger, event, timeout, token, cookie, session, branch,
    commit, repo, repository, container, cluster, node, pod, lambda, stack, runtime, browser, button, dialog, menu,
    tab, page, screen, checkbox, form, null, api, sdk, json, yaml, http, byte, code, syntax, keyword, regex, template,
    component, proxy, gateway, daemon, kernel, mutex, lock, loop, binary, installer, wizard, contract, message, npm,
    counter, version, retry, click, clicking, toggle, slider, cursor, window, progress bar, pixel, font, input,
    output file, autoscaler, worker thread`,

  /** What a maker offers. */
  offering: `solution, tool, product, platform, app, application, service, system, software, library, framework,
    vendor, provider, player, offering, approach, alternative, protocol, method, technology, company, brand, engine,
    model, marketplace, network, device, database, option, suite, stack, workflow, project, competitor, os,
    operating system, server, editor, client, ecosystem, exchange, supplier, manufacturer, retailer, startup, firm,
    bank, implementation, compiler, sensor, drug, resource, api, wallet, chain, blockchain, agent, assistant, package,
    program, website, site, bot, infrastructure, design, architecture, algorithm, technique, chatbot, feature`,

  /** Kinds of evidence. */
  study: `study, survey, report, poll, census, trial, experiment, benchmark, analysis, meta-analysis, audit, paper,
    whitepaper, research, interview, dataset, data set, data, review, evaluation, assessment, questionnaire, filing,
    pilot, test, testing, measurement, statistics, index, outlook, journal, article, analytics, telemetry, dashboard`,

  hardware: `cpu, vcpu, core, gpu, ssd, nvme, laptop, macbook, desktop, workstation, xeon, epyc, ryzen, raspberry pi,
    a100, h100, rtx, m1, m2, m3, m4, i5, i7, i9, ec2, iphone, pixel, hardware, machine, instance, node, replica, lan,
    4g`,

  /** A value that someone chose, and did not find. */
  setting: `default, timeout, time-out, limit, maximum, max, minimum, min, threshold, quota, cap, ttl, interval,
    expiry, expiration, deadline, window, retention period, backoff, retry, setting, allowance, rate limit, sla, slo,
    discount, deposit, vesting, cliff, penalty, weight, weighting, quorum, opacity, width, height, zoom, padding,
    tolerance, delay, debounce, duration, frequency, sampling, bonus, reimbursement, stipend, equity, stake, tax, vat,
    tip`,

  defect: `bug, hole, vulnerability, flaw, defect, risk, downtime, data loss, failure, side effect, error, overhead,
    leak, outage, false positive, false negative, downside, drawback, learning curve, point of failure, weakness,
    breach, crash, regression, compromise, friction, hallucination, harm, danger, performance impact,
    performance penalty, race condition, deadlock, bias, human error, conflict, limitation, cost overrun, fault`,

  /** What a team counts of its own work. */
  work: `line, loc, word, test, test case, file, page, commit, endpoint, slide, character`,

  /** Figures that a test or a survey gives, often with no unit. */
  score: `score, nps, csat, f1, auc, bleu, rmse, rating, coverage, pass rate, sensitivity, specificity`,

  accolade: `award, prize, patent, certification, accreditation, medal`,

  gathering: `meeting, session, workshop, webinar, conference, class, lecture, exam, quiz, ceremony, party, lunch,
    dinner, call, stand-up, standup, office, maintenance, agenda, talk, event, course, interview, review,
    retrospective, demo, tutorial, lesson, exercise, walkthrough`,
} as const;

/** Verbs, each in its plain form; the first word of a phrase is inflected. */
export const VERBS = {
  /** A figure goes up or down, or arrives somewhere. */
  move: `grow, rise, fall, drop, climb, jump, surge, soar, skyrocket, plummet, plunge, decline, shrink, increase,
    decrease, double, triple, quadruple, halve, reach, hit, exceed, surpass, top, expand, accelerate, slow, peak,
    rebound, recover, explode, collapse, improve, worsen, go up, go down, break even, cross, balloon, dip, stagnate,
    flatten, boom, average`,

  /** One thing makes another better or worse. */
  affect: `increase, decrease, reduce, improve, boost, raise, lower, cut, lift, drive, double, triple, halve, slash,
    enhance, accelerate, speed up, slow, hurt, harm, damage, kill, destroy, undermine, erode, weaken, strengthen,
    amplify, diminish, limit, hinder, hamper, stifle, worsen, prevent, cure, eliminate, save, fuel, spur, spark,
    foster, promote, encourage, discourage, maximize, maximise, minimize, minimise, alleviate, relieve, shorten,
    depress, inflate, degrade, impair, stimulate, translate to, translate into, translate directly, protect against,
    push up, simplify, streamline, mitigate, ease, curb, shrink, deter, inhibit, exacerbate, incentivize, incentivise,
    fight, combat, ward off, attract, retain`,

  cause: `cause, lead to, result in, result from, stem from, bring about, give rise to, contribute to, account for the,
    impact, affect, drive up, drive down`,

  /** Results that nobody can bring about just by deciding to. */
  succeed: `become, dominate, transform, revolutionize, revolutionise, disrupt, reshape, redefine, replace, displace,
    overtake, outperform, outpace, outcompete, out-compete, outgrow, outsell, beat, win, lose, succeed, thrive,
    prosper, flourish, survive, die, disappear, vanish, cease, emerge, evolve, mature, advance, shift, undergo,
    attract, capture, earn, achieve, gain, benefit, pay off, pay for itself, pay back, sell out, take off, take over,
    go viral, go bankrupt, adopt, embrace, love, prefer, flock, switch to, solve, unlock, usher, conquer, struggle,
    suffer, face, guarantee, empower, democratize, democratise, change everything, change the way, change how, last,
    cost, bring in, recoup, sell, delight, power, make money, pay more, churn, fade, proliferate, pave, eradicate,
    run out, catch up, generate, kill off, wipe out, rule, outlive, supersede, stall, fail to, bankrupt,
    lead the market, lead the way, lead the world, lead the industry, lead to, result in, happen, evaporate,
    be acquired, outstrip, make history, pay dividends`,

  /** What programs, staff and documents do as a matter of course. */
  perform: `return, throw, emit, call, invoke, run, execute, print, log, display, show, list, open, close, read, write,
    load, parse, render, delete, remove, add, update, install, download, upload, copy, move, rename, store, set, reset,
    send, email, notify, contact, reply, respond, forward, share, post, publish, announce, review, check, verify,
    validate, test, discuss, describe, explain, cover, introduce, present, look, explore, examine, focus, walk, refer,
    meet, schedule, hold, host, attend, join, start, begin, stop, end, resume, retry, wait, ask, prompt, receive,
    accept, reject, ignore, skip, override, overwrite, apply, include, contain, consist, follow, prepare, draft,
    submit, file, fix, implement, migrate, merge, release, ship, launch, deploy, build, configure, assign, handle,
    track, monitor, evaluate, assess, investigate, document, record, keep, try, attempt, need, have to, require,
    appear, expire, resolve, match, select, choose, decide, vote, issue, charge, bill, refund, grade, count, work on,
    work with, reach out, take place, circulate, organise, organize, coordinate, own, support, provide, offer, give,
    let, revisit, adjust, hire, learn, depend, vary, trigger, default, fall back, exit, redirect, connect, fetch, sync,
    collect, conduct, note, get back, mint, assist with, lead, arrive, be in touch, take over from, pick up`,

  /** What is done with a sum that someone has decided on. */
  allot: `distribute, allocate, offer, pay, grant, issue, mint, award, spend, use, transfer, reserve, lock, vest, fund,
    give, send, split, burn, set, cap, charge, deduct, reimburse, unlock, release, stream, sell, purchase, deposit,
    divide, withhold`,

  /** What people feel or want. */
  feel: `prefer, love, hate, like, dislike, want, crave, demand, expect, trust, distrust, value, enjoy, favour, favor,
    struggle, care, resent, fear, refuse, abandon, ignore, waste, lack, suffer, rave, appreciate, complain, overpay,
    spend, lose, face, are tired of, are frustrated, are desperate, are willing, are happy, are unhappy, are confused,
    tolerate, find it, find the, recommend, rely on, avoid, can't afford, cannot afford`,

  beat: `beat, outperform, outpace, outclass, outshine, outsell, outrank, outlast, outscore, trounce, crush, dominate`,

  /** Takes a speed, a size or a load as its object. */
  cope: `handle, process, serve, sustain, support, scale, ingest, index, deliver, achieve, accommodate, manage,
    perform, stream, render, store, push, analyze, analyse, generate, reach`,

  take: `take, respond, complete, finish, load, start, boot, run, return, execute, compile, build, render, deploy,
    install, resolve, recover, settle, sync, charge, last, answer, arrive, detect, converge, add, process`,

  consume: `use, consume, need, occupy, draw, weigh, fit, require, take, allocate, burn`,

  cost: `cost, save, spend, earn, lose, waste, pay, charge, trade, generate, make, raise, sell`,

  attest: `show, prove, confirm, demonstrate, agree, say, find, reveal, establish, recommend, tell, report, conclude,
    estimate, predict, project, forecast, state, note, warn, indicate, suggest, claim, put, measure, argue, write,
    link`,

  /** Verbs that open a task or an instruction, on top of those above. */
  act: `be, do, make, get, go, see, take, put, find, ensure, consider, avoid, remember, click, press, enter, type,
    pass, specify, define, enable, disable, allow, develop, design, establish, complete, integrate, optimize, optimise,
    maintain, scale, secure, sign, onboard, acquire, recruit, train, identify, measure, prove, target, aim, partner,
    buy, pay, spend, allocate, invest, raise, deliver, generate, drive, activate, automate, convert, extend, leverage,
    continue, gather, obtain, pursue, negotiate, plan, refine, streamline, simplify, upgrade, switch, bring, help,
    serve, invite, visit, compare, imagine, mix, bake, eat, drink, turn, pick, think, treat, tell, stay, finalize,
    finalise, roll out, use, create, alert, warn, repeat`,
} as const;

/** Past forms that no spelling rule gives. */
export const IRREGULAR_PASTS: Readonly<Record<string, string>> = {
  be: 'was were',
  beat: 'beaten',
  become: 'became',
  begin: 'began begun',
  break: 'broke broken',
  bring: 'brought',
  build: 'built',
  buy: 'bought',
  choose: 'chose chosen',
  cut: 'cut',
  do: 'did',
  hurt: 'hurt',
  draw: 'drew drawn',
  drive: 'drove driven',
  eat: 'ate eaten',
  fall: 'fell fallen',
  find: 'found',
  get: 'got',
  give: 'gave given',
  go: 'went gone',
  grow: 'grew grown',
  hold: 'held',
  keep: 'kept',
  lead: 'led',
  lose: 'lost',
  make: 'made',
  meet: 'met',
  pay: 'paid',
  prove: 'proved proven',
  rise: 'rose risen',
  run: 'ran',
  say: 'said',
  see: 'saw seen',
  sell: 'sold',
  send: 'sent',
  show: 'showed shown',
  shrink: 'shrank shrunk',
  speed: 'sped',
  spend: 'spent',
  take: 'took taken',
  tell: 'told',
  throw: 'threw thrown',
  undergo: 'underwent undergone',
  win: 'won',
  write: 'wrote written',
};

/** Verbs whose last letter doubles before an ending. */
export const DOUBLING = `drop top dip cut hit set put run win ship stop skip log plan emit submit commit prefer refer
  transfer begin get let spur stem fit`;

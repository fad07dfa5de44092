import { type ColumnName, isDatum, parseColumnName } from '@availkit/tables';
import { CIRCUIT_NAMES } from '../circuits/roles.ts';

/** The names that a column in each role may have, likeliest first. Case, spaces and punctuation do not matter. */
const NAMES = {
  time:
    'timestamp time datetime ts eventtime timeiso8601 timelocal timegenerated requesttimestamp requestdate ' +
    'edgestarttimestamp checkedat createdat createdon loggedat occurredat when epoch unixtime msec t minute hour',
  date: 'date day startdate',
  start:
    'downtimestart outagestart start starttime startedat startat startsat started starttimestamp startdatetime ' +
    'incidentstart begin began from downfrom timedown downat downsince opened openedat',
  end:
    'downtimeend outageend end endtime endedat endat endsat ended endtimestamp enddatetime incidentend ' +
    'resolvedat resolvedon resolvedtime recoverytime timeup resolved restoredat restored recoveredat finish finished finishedat stop to until downto upat closed closedat',
  endDate: 'enddate resolveddate dateresolved daterestored restoreddate',
  duration: 'duration downtime outageduration length minutes seconds hours mins',
  latency: 'latency responsetime requesttime timetaken elapsed took',
  user:
    'userid user username remoteuser csusername authuser enduserid clientusername uid accountid account login ' +
    'email useremail userkey customerid',
  client:
    'clientip requestclientip client clientaddress clientaddr remoteaddr remoteaddress remoteip requestremoteip ' +
    'requestremoteaddr httprequestremoteip cip ip ipaddress sourceip srcip clienthost remotehost clientid sessionid session',
  status:
    'status statuscode httpstatus httpstatuscode httpresponsestatuscode scstatus responsecode responsestatus ' +
    'responsestatuscode httprequeststatus elbstatuscode downstreamstatus edgeresponsestatus resstatuscode httpcode ' +
    'outcome result code response',
  success: 'success succeeded successful issuccess ok isok passed',
  failed: 'failed failure error iserror isfailure',
  state:
    'state up isup available reachable online operstatus ifoperstatus linkstate health healthy probesuccess event',
  down: 'down isdown',
  weight: 'weight count requestcount requests hits',
  good: 'good goodcount goodrequests goodevents successes successcount successfulrequests success succeeded successful ok',
  bad: 'bad badcount badrequests badevents errors errorcount failures failurecount failedrequests failedcalls failed error 5xx',
  total:
    'total totalcount totalrequests totalevents requests requestcount attempts valid count totalcalls calls',
  value: 'value level reading measurement',
  level: 'metric metricname measure',
  cause: 'cause reason rootcause title summary description errortype incident',
  subject:
    'subject service servicename monitor monitorname target host hostname instance device circuit interface link site check name',
  ...CIRCUIT_NAMES,
};

export type Role = keyof typeof NAMES;
export const ROLES = Object.keys(NAMES) as [Role, ...Role[]];

const NAMES_OF = new Map(ROLES.map((role) => [role, NAMES[role].split(' ')]));

/** How likely a column of this name is to be in the role: 0 is likeliest, Infinity is not at all. */
export function rankIn(role: Role, { whole, stem }: ColumnName): number {
  const names = NAMES_OF.get(role)!;
  const rank = names.includes(whole) ? names.indexOf(whole) : names.indexOf(stem);
  return rank < 0 ? Infinity : rank;
}

/** Whether these cells could head a table of ours: a time, something else that we know, and no number or date. */
export function isHeaderLike(cells: readonly string[]): boolean {
  const namesATime = (cell: string): boolean =>
    (['time', 'date', 'start'] as const).some((role) => rankIn(role, parseColumnName(cell)) < Infinity);
  return cells.some(namesATime) && cells.filter(hasKnownRole).length >= 2 && !cells.some(isDatum);
}

export function hasKnownRole(header: string): boolean {
  const name = parseColumnName(header);
  return ROLES.some((role) => rankIn(role, name) < Infinity);
}

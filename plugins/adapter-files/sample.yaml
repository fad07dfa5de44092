# Every setting of the files adapter. All are optional; `availkit analyze` sets them by the flags named here.
subject: checkout # --subject: what to call the subject; by default, after the file
by: [operation] # --by: one result for each value of these columns
content: requests # --content: requests, outages, samples, counts, levels, transfers or frames; detected by default
columns: # --column ROLE=NAME: for columns whose names do not show their role
  time: Zeitpunkt
  user: Kunde
failStatus: [429] # --fail-status: statuses that fail besides 500 and above
slowerThan: 2s # --slower-than: a request that takes longer fails
timeZone: Europe/Berlin # --time-zone: for times that name no zone; UTC, with a warning, by default
dateOrder: dmy # --date-order: dmy, mdy or ymd; learned from the file by default
repeatedTime: earlier # --repeated-time: earlier or later, for a local time that occurs twice
timeUnit: s # --time-unit: s, ms, us, ns or days, for a time that is a bare number; by its size by default
durationUnit: ms # --duration-unit: for a duration that is a bare number; from the header by default
decimalMark: comma # --decimal-mark: point or comma; learned from the file by default
cumulative: false # --cumulative: whether counts are running totals
contract: bc=64000,be=32000,tc=1s # --contract: what a list of frames is held to
ongoing: false # --ongoing: whether every outage with no end is still going on, not just the latest
encoding: windows-1252 # --encoding: of text that is not Unicode
sheet: Requests # --sheet: the sheet of a workbook

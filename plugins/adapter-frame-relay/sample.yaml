# Under adapters.frame-relay in availkit.yaml.
n392: 3 # so many unanswered polls are a failure of the link
n393: 4 # among so many of the last

captures:
  - pipe: hdlc0.pipe # mkfifo hdlc0.pipe; tcpdump -U -i hdlc0 -w hdlc0.pipe
    link: hilltop # its circuits are hilltop:dlci-16 and so on
    labels: { customer: acme }

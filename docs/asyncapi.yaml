asyncapi: 3.0.0
info:
  title: Reservewatch events
  version: '1'
  description: >
    Each message is a CloudEvent in structured JSON mode, and may be delivered more than once with the same id.
    Other systems read the alerts and closes topics, which are also served as feeds and webhooks. A field with no
    value is left out. A later release may add fields.
defaultContentType: application/cloudevents+json

channels:
  valuations:
    address: reservewatch.valuations.v1
    messages:
      segment-submitted: {$ref: '#/components/messages/segment-submitted'}
      fragment: {$ref: '#/components/messages/fragment'}
  triangles:
    address: reservewatch.triangles.v1
    messages:
      triangle-revised: {$ref: '#/components/messages/triangle-revised'}
      triangles-published: {$ref: '#/components/messages/triangles-published'}
      fragment: {$ref: '#/components/messages/fragment'}
  indications:
    address: reservewatch.indications.v1
    messages:
      run-computed: {$ref: '#/components/messages/run-computed'}
      runs-published: {$ref: '#/components/messages/runs-published'}
      fragment: {$ref: '#/components/messages/fragment'}
  progress:
    address: reservewatch.progress.v1
    messages:
      segment-completed: {$ref: '#/components/messages/segment-completed'}
      segment-failed: {$ref: '#/components/messages/segment-failed'}
      inquiry-asked: {$ref: '#/components/messages/inquiry-asked'}
      history-missing: {$ref: '#/components/messages/history-missing'}
      fragment: {$ref: '#/components/messages/fragment'}
  submissions:
    address: reservewatch.submissions.v1
    messages:
      submission-accepted: {$ref: '#/components/messages/submission-accepted'}
      submission-sealed: {$ref: '#/components/messages/submission-sealed'}
      inquiry-answered: {$ref: '#/components/messages/inquiry-answered'}
      fragment: {$ref: '#/components/messages/fragment'}
  alerts:
    address: reservewatch.alerts.v1
    messages:
      alert-raised: {$ref: '#/components/messages/alert-raised'}
      alert-acknowledged: {$ref: '#/components/messages/alert-acknowledged'}
      alert-cleared: {$ref: '#/components/messages/alert-cleared'}
      fragment: {$ref: '#/components/messages/fragment'}
  closes:
    address: reservewatch.closes.v1
    messages:
      close-approved: {$ref: '#/components/messages/close-approved'}
      fragment: {$ref: '#/components/messages/fragment'}
  dead-letters:
    address: reservewatch.dead-letters.v1
    messages:
      record-rejected: {$ref: '#/components/messages/record-rejected'}
      fragment: {$ref: '#/components/messages/fragment'}

operations:
  publish-valuations: {action: send, channel: {$ref: '#/channels/valuations'}}
  publish-triangles: {action: send, channel: {$ref: '#/channels/triangles'}}
  publish-indications: {action: send, channel: {$ref: '#/channels/indications'}}
  publish-progress: {action: send, channel: {$ref: '#/channels/progress'}}
  publish-submissions: {action: send, channel: {$ref: '#/channels/submissions'}}
  publish-alerts: {action: send, channel: {$ref: '#/channels/alerts'}}
  publish-closes: {action: send, channel: {$ref: '#/channels/closes'}}
  publish-dead-letters: {action: send, channel: {$ref: '#/channels/dead-letters'}}

components:
  messages:
    segment-submitted:
      name: dev.reservewatch.segment-submitted.v1
      summary: One segment's share of a submission.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/SegmentSubmitted'}}
    triangle-revised:
      name: dev.reservewatch.triangle-revised.v1
      summary: A segment as known at one valuation, with all that a run needs.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/TriangleRevised'}}
    triangles-published:
      name: dev.reservewatch.triangles-published.v1
      summary: Every triangle that a submission revised has been published.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/TrianglesPublished'}}
    run-computed:
      name: dev.reservewatch.run-computed.v1
      summary: Every method's results for one revision.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/RunComputed'}}
    runs-published:
      name: dev.reservewatch.runs-published.v1
      summary: Every run that a submission caused has been published.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/Runs'}}
    segment-completed:
      name: dev.reservewatch.segment-completed.v1
      summary: Every run that a submission caused for a segment can be read.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/Runs'}}
    segment-failed:
      name: dev.reservewatch.segment-failed.v1
      summary: One of its events became a dead letter.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/SegmentFailed'}}
    submission-accepted:
      name: dev.reservewatch.submission-accepted.v1
      summary: A submission, for the audit trail.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/SubmissionAccepted'}}
    submission-sealed:
      name: dev.reservewatch.submission-sealed.v1
      summary: The digests of the rest of what ingest stores of a submission.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/SubmissionSealed'}}
    inquiry-asked:
      name: dev.reservewatch.inquiry-asked.v1
      summary: Before an approval, whether anything for some segments is on its way.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/InquiryAsked'}}
    inquiry-answered:
      name: dev.reservewatch.inquiry-answered.v1
      summary: What is on its way, or has failed.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/InquiryAnswered'}}
    history-missing:
      name: dev.reservewatch.history-missing.v1
      summary: A service asks for submissions that it lacks.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/HistoryMissing'}}
    alert-raised:
      name: dev.reservewatch.alert-raised.v1
      summary: A rule found something.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/AlertRaised'}}
    alert-acknowledged:
      name: dev.reservewatch.alert-acknowledged.v1
      summary: Someone has looked at an alert.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/AlertAcknowledged'}}
    alert-cleared:
      name: dev.reservewatch.alert-cleared.v1
      summary: An alert's cause has gone.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/AlertCleared'}}
    close-approved:
      name: dev.reservewatch.close-approved.v1
      summary: The amounts to book.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/CloseApproved'}}
    record-rejected:
      name: dev.reservewatch.record-rejected.v1
      summary: A record that a service could not process.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/RecordRejected'}}
    fragment:
      name: dev.reservewatch.fragment.v1
      summary: A piece of a message over 900,000 bytes. Join the pieces by index, then gunzip.
      payload:
        allOf: [{$ref: '#/components/schemas/Envelope'}]
        properties: {data: {$ref: '#/components/schemas/Fragment'}}

  schemas:
    Decimal:
      description: An exact amount, as text.
      type: string
      pattern: '^-?[0-9]+(\.[0-9]+)?$'
    Envelope:
      type: object
      required: [specversion, id, source, type, subject, time, datacontenttype, data]
      properties:
        specversion: {type: string}
        id: {type: string, format: uuid}
        source: {type: string}
        type: {type: string}
        subject: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {type: string}
        submission: {type: string, format: uuid}
        data: {type: object}
    CloseApproved:
      description: Keep chainHead outside the system, and give it to verify --head.
      type: object
      required: [id, valuation, accountingDate, reviewDate, preparedBy, approvedBy, approvedAt, units, chainPosition, chainHead, unpaid, segments]
      properties:
        id: {type: string, format: uuid}
        valuation: {type: string, format: date}
        accountingDate: {type: string, format: date}
        reviewDate: {type: string, format: date}
        supersedes: {type: string, format: uuid}
        preparedBy: {type: string}
        approvedBy: {type: string}
        approvedAt: {type: string, format: date-time}
        currency: {type: string}
        units: {type: integer}
        chainPosition: {type: integer}
        chainHead: {type: string}
        unpaid: {$ref: '#/components/schemas/Decimal'}
        segments: {type: array, items: {$ref: '#/components/schemas/ClosedSegment'}}
        balance:
          description: For a close of the whole liability. Its unpaid is then the gross, and its segments cannot be added.
          type: array
          items: {$ref: '#/components/schemas/ClosedAmount'}
        detail: {type: string, description: 'The route of the close, which lists its segments and exhibits.'}
        abridged: {type: boolean, description: 'True where the segments and the balance are left out, so that it fits in one message. Read the detail.'}
    ClosedAmount:
      type: object
      required: [reservingClass, item, gross, ceded, net]
      properties:
        reservingClass: {type: string}
        item: {type: string}
        gross: {$ref: '#/components/schemas/Decimal'}
        ceded: {$ref: '#/components/schemas/Decimal'}
        net: {$ref: '#/components/schemas/Decimal'}
    ClosedSegment:
      type: object
      required: [segment, run, revision, method, paid, caseReserve, ibnr, ultimate]
      properties:
        segment: {type: string}
        run: {type: string, format: uuid}
        revision: {type: integer}
        method: {type: string}
        paid: {$ref: '#/components/schemas/Decimal'}
        caseReserve: {$ref: '#/components/schemas/Decimal'}
        ibnr: {$ref: '#/components/schemas/Decimal'}
        ultimate: {$ref: '#/components/schemas/Decimal'}
    AlertRaised:
      type: object
      required: [id, segment, valuation, revision, rule, basis, atStake, units, message]
      properties:
        id: {type: string, format: uuid}
        segment: {type: string}
        valuation: {type: string, format: date}
        revision: {type: integer}
        rule: {type: string}
        basis: {type: string}
        atStake: {type: number}
        currency: {type: string}
        units: {type: integer}
        message: {type: string}
        supersedes: {type: string, format: uuid}
    AlertAcknowledged:
      type: object
      required: [id, segment, by, at, comment]
      properties:
        id: {type: string, format: uuid}
        segment: {type: string}
        by: {type: string}
        at: {type: string, format: date-time}
        comment: {type: string}
    AlertCleared:
      type: object
      required: [id, segment]
      properties:
        id: {type: string, format: uuid}
        segment: {type: string}
    SubmissionAccepted:
      type: object
      required: [id, sequence, kind, author, acceptedAt, sha256, parts, partsDigest]
      properties:
        id: {type: string, format: uuid}
        sequence: {type: integer}
        kind: {type: string}
        author: {type: string}
        acceptedAt: {type: string, format: date-time}
        reason: {type: string}
        sha256: {type: string}
        mapping: {type: string}
        withdraws: {type: string, format: uuid}
        parts: {type: integer}
        partsDigest: {type: string}
        rates: {type: array, items: {$ref: '#/components/schemas/ExchangeRate'}}
    ExchangeRate:
      type: object
      required: [date, from, to, rate]
      properties:
        date: {type: string, format: date}
        from: {type: string}
        to: {type: string}
        rate: {type: number}
    SubmissionSealed:
      type: object
      required: [id, sequence, digests]
      properties:
        id: {type: string, format: uuid}
        sequence: {type: integer}
        digests: {type: object, additionalProperties: {type: string}}
    InquiryAsked:
      type: object
      required: [id, segments]
      properties:
        id: {type: string, format: uuid}
        segments: {type: array, items: {type: string}}
    InquiryAnswered:
      type: object
      required: [id, lastSequence, outstanding]
      properties:
        id: {type: string, format: uuid}
        lastSequence: {type: integer}
        outstanding: {type: array, items: {$ref: '#/components/schemas/Outstanding'}}
    Outstanding:
      type: object
      required: [submission, segment, failed]
      properties:
        submission: {type: string, format: uuid}
        segment: {type: string}
        failed: {type: boolean}
    HistoryMissing:
      description: With no segment, it asks for all of them.
      type: object
      required: [heldUpTo]
      properties:
        segment: {type: string}
        heldUpTo: {type: integer}
    SegmentSubmitted:
      type: object
      required: [segment, sequence, cause, cells, listings]
      properties:
        segment: {type: string}
        sequence: {type: integer}
        cause: {$ref: '#/components/schemas/Cause'}
        cells: {type: array, items: {$ref: '#/components/schemas/Cell'}}
        listings: {type: array, items: {$ref: '#/components/schemas/Listing'}}
        assumptions: {type: array, items: {$ref: '#/components/schemas/Assumptions'}}
        withdraws: {type: integer}
        recalculates: {type: array, items: {$ref: '#/components/schemas/Place'}}
        follows: {type: integer, description: The sequence of the segment's share before this one.}
        sumOf: {type: array, items: {type: string}, description: For a sum of segments. Its cells replace all before them.}
    Place:
      description: A segment, or one of its layers, at one valuation.
      type: object
      required: [segment, valuation]
      properties:
        segment: {type: string}
        valuation: {type: string, format: date}
    TriangleRevised:
      type: object
      required: [segment, valuation, revision, dataRevision, cause, cells, claims, restated, assumptions]
      properties:
        segment: {type: string}
        valuation: {type: string, format: date}
        revision: {type: integer}
        dataRevision: {type: integer}
        cause: {$ref: '#/components/schemas/Cause'}
        cells: {type: array, items: {$ref: '#/components/schemas/Cell'}}
        claims: {type: array, items: {$ref: '#/components/schemas/LargeClaim'}}
        restated: {type: array, items: {$ref: '#/components/schemas/Restatement'}}
        assumptions: {type: array, items: {$ref: '#/components/schemas/Assumptions'}}
    RunComputed:
      type: object
      required: [input, engineVersion, seed, results, working, profile, tails, findings]
      properties:
        input: {$ref: '#/components/schemas/TriangleRevised'}
        engineVersion: {type: string}
        seed: {type: integer}
        results: {$ref: '#/components/schemas/Results'}
        working: {type: object}
        profile: {$ref: '#/components/schemas/Profile'}
        tails: {type: array, items: {$ref: '#/components/schemas/Tail'}}
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
        range: {$ref: '#/components/schemas/TotalRange'}
        unchecked: {type: string, description: Why the booked reserve is not set against the range.}
        priorYears:
          type: object
          description: The selected ultimates, as prior-year development needs them. A month is 12 times its year, plus 0 to 11.
          required: [yearStart, ultimate, later]
          properties:
            yearStart: {type: integer, description: The first month of the financial year.}
            ultimate: {type: number, description: Of all that ended before it.}
            later: {type: object, additionalProperties: {type: number}, description: 'Of each other origin, by its last month.'}
            row:
              type: object
              description: The prior row, so that rolling it forward is not taken for development.
              required: [lastMonth, losses, absorbed]
              properties:
                lastMonth: {type: integer}
                losses: {type: number}
                carried: {type: number, description: What it says of its losses at the previous valuation.}
                absorbed: {type: object, additionalProperties: {type: number}, description: 'The losses then of each origin inside it, by its last month.'}
    TrianglesPublished:
      type: object
      required: [segment, submission, revisions]
      properties:
        segment: {type: string}
        submission: {type: string, format: uuid}
        revisions: {type: integer}
    Runs:
      type: object
      required: [segment, submission, runs]
      properties:
        segment: {type: string}
        submission: {type: string, format: uuid}
        runs: {type: integer}
    SegmentFailed:
      type: object
      required: [segment, submission, cause]
      properties:
        segment: {type: string}
        submission: {type: string, format: uuid}
        cause: {type: string}
    RecordRejected:
      description: The value is in Base64.
      type: object
      required: [segment, topic, partition, offset, cause, value]
      properties:
        segment: {type: string}
        topic: {type: string}
        partition: {type: integer}
        offset: {type: integer}
        cause: {type: string}
        value: {type: string}
    Fragment:
      description: The bytes are in Base64.
      type: object
      required: [event, index, count, bytes]
      properties:
        event: {type: string, format: uuid}
        index: {type: integer}
        count: {type: integer}
        bytes: {type: string}
    Cause:
      type: object
      required: [submission, author, acceptedAt]
      properties:
        submission: {type: string, format: uuid}
        author: {type: string}
        acceptedAt: {type: string, format: date-time}
        reason: {type: string}
        traceparent: {type: string}
    Cell:
      description: Each further key is a measure of the canonical table, with its exact amount.
      type: object
      required: [origin, valuation]
      properties:
        origin: {type: string}
        valuation: {type: string, format: date}
      additionalProperties: {type: number}
    Listing:
      type: object
      required: [valuation, claims]
      properties:
        valuation: {type: string, format: date}
        claims: {type: array, items: {$ref: '#/components/schemas/Claim'}}
    Claim:
      description: Its code, origin, paid and reported.
      type: array
      items: [{type: integer}, {type: string}, {type: [number, 'null']}, {type: number}]
    LargeClaim:
      type: object
      required: [code, origin, valuation, reported]
      properties:
        code: {type: string}
        origin: {type: string}
        valuation: {type: string, format: date}
        reported: {type: number}
    Restatement:
      type: object
      required: [origin, valuation, measure, was, now]
      properties:
        origin: {type: string}
        valuation: {type: string, format: date}
        measure: {type: string}
        was: {type: number}
        now: {type: number}
    Assumptions:
      type: object
      required: [settings]
      properties:
        segment: {type: string}
        effective: {type: string, format: date}
        reason: {type: string}
        settings: {type: object}
        author: {type: string}
        submission: {type: string, format: uuid}
    Results:
      description: Each method has a value for each row, or for the last alone if it wholly declined.
      type: object
      required: [rows, notes, methods]
      properties:
        rows: {type: array, items: {$ref: '#/components/schemas/Row'}}
        notes: {type: array, items: {type: string}}
        methods: {type: array, items: {$ref: '#/components/schemas/Method'}}
        noteParts: {type: array, items: {type: array, items: {$ref: '#/components/schemas/NotePart'}}}
        earned:
          description: The last two rows again, for the earned part. Absent unless an origin has not ended.
          $ref: '#/components/schemas/EarnedResults'
    EarnedResults:
      type: object
      required: [rows, notes, methods]
      properties:
        rows: {type: array, items: {$ref: '#/components/schemas/Row'}}
        notes: {type: array, items: {type: string}}
        methods: {type: array, items: {$ref: '#/components/schemas/Method'}}
        noteParts: {type: array, items: {type: array, items: {$ref: '#/components/schemas/NotePart'}}}
    NotePart:
      description: Each note has a list of its parts, which lie one space apart. A length is in Unicode code points.
      type: object
      required: [kind, length]
      properties:
        kind: {type: string, enum: [guess, cap, fallback, refusal, remark]}
        length: {type: integer}
    Row:
      type: object
      required: [origin]
      properties:
        origin: {type: string}
        paid: {type: number}
        reported: {type: number}
    Method:
      description: Its notes are positions in the list of notes.
      type: object
      required: [method, ultimates, notes]
      properties:
        method: {type: string}
        ultimates: {type: array, items: {type: [number, 'null']}}
        stdErrors: {type: array, items: {type: [number, 'null']}}
        notes: {type: array, items: {type: integer}}
    Profile:
      type: object
      required: [tags, units, minimum]
      properties:
        tags: {type: object}
        currency: {type: string}
        units: {type: integer}
        nextValuation: {type: string, format: date}
        dueAfterDays: {type: integer}
        minimum: {type: number}
    Tail:
      type: object
      required: [basis, method, fromAge]
      properties:
        basis: {type: string}
        method: {type: string}
        fromAge: {type: integer}
        factor: {type: number}
        curveTail: {type: number}
        priorRowTail: {type: number}
        miss: {type: number}
    TotalRange:
      description: Of the selected liability. The manual's page on ranges has the formula.
      type: object
      required: [range, oneYearShare, correlation]
      properties:
        range:
          type: object
          required: [centre, scale, room]
          properties:
            centre: {type: number}
            scale: {type: number}
            room: {type: number}
        oneYearShare: {type: number}
        correlation: {type: number}
    Finding:
      type: object
      required: [rule, subject, atStake, message]
      properties:
        rule: {type: string}
        subject: {type: string}
        atStake: {type: number}
        message: {type: string}

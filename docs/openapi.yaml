openapi: 3.0.3
info:
  title: Market Power Mitigation
  version: '1'
  description: 'Send `Authorization: Bearer <token>`; tokens are made at `/api/tokens/`.
    Money is in dollars, as decimal strings. Bad input answers 400, anything that
    you may not see or do 404, and an action that cannot be taken as things stand
    409. Give each POST an `Idempotency-Key`, and it is safe to send again.'
paths:
  /api/me/:
    get:
      operationId: get_me
      summary: Whom the token acts for
      tags:
      - me
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/analysts/:
    get:
      operationId: list_analysts
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The people to whom a case can be assigned
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - analysts
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPersonList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/uploads/:
    get:
      operationId: list_uploads
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Uploads of market data, newest first
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: state
        schema:
          type: string
          enum:
          - checking
          - refused
          - ready
          - loading
          - assessing
          - loaded
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUploadList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_uploads
      description: 'They are checked in the background. Read the upload until it is
        `ready` or `refused`. Roles: analyst.'
      summary: Upload a day's files
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - uploads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewUploadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewUploadRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/uploads/{id}/:
    get:
      operationId: get_uploads
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: An upload, with its preview
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/uploads/{id}/problems/:
    get:
      operationId: list_uploads_problems
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Why an upload was refused
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProblemList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/uploads/{id}/confirm/:
    post:
      operationId: post_uploads_confirm
      description: 'Read it until it is `loaded`. Set `history_is_complete` if it
        holds every intertie schedule of its window. Roles: analyst.'
      summary: Load an upload that is ready
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfirmUploadRequest'
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/uploads/{id}/files/{file_id}/:
    get:
      operationId: get_uploads_files
      summary: A file, as it was uploaded
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/days/:
    get:
      operationId: list_days
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The days that are loaded
      parameters:
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDayList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/:
    get:
      operationId: get_days
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A day, with its latest assessment
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Day'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/assessments/{revision}.json:
    get:
      operationId: get_days_assessments_json
      summary: An assessment's result, as `mpm assess --json` gives it
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: path
        name: revision
        schema:
          type: integer
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/prices/:
    get:
      operationId: get_days_prices
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The simulations that are needed
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulations'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_days_prices
      description: 'The cases that they bear on are rerun in the background. Roles:
        analyst.'
      summary: Upload simulated prices
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PricesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulations'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/prices/simulations.zip:
    get:
      operationId: get_days_prices_simulations_zip
      summary: The simulations' inputs, and blank files for their prices
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/findings/:
    get:
      operationId: list_findings
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: The finding that each case rests on, with every line
      parameters:
      - in: query
        name: assignee
        schema:
          type: integer
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: due_by
        schema:
          type: string
          format: date
      - in: query
        name: finding_status
        schema:
          type: string
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: A name, number or day.
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            enum:
            - finding
            - open
            - dismissal_to_approve
            - dismissed
            - first_notice_to_approve
            - representations
            - review
            - decision_to_approve
            - charged
            - reversed
            - discontinued
            - lapsed
      - in: query
        name: view
        schema:
          type: string
          enum:
          - mine
          - live
          - all
      tags:
      - findings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFindingList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/deadlines/:
    get:
      operationId: list_deadlines
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: The limits that are running, soonest first
      parameters:
      - in: query
        name: assignee
        schema:
          type: integer
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: due_by
        schema:
          type: string
          format: date
      - in: query
        name: finding_status
        schema:
          type: string
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: A name, number or day.
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            enum:
            - finding
            - open
            - dismissal_to_approve
            - dismissed
            - first_notice_to_approve
            - representations
            - review
            - decision_to_approve
            - charged
            - reversed
            - discontinued
            - lapsed
      - in: query
        name: view
        schema:
          type: string
          enum:
          - mine
          - live
          - all
      tags:
      - deadlines
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeadlineList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/:
    get:
      operationId: list_cases
      description: 'A finding that nobody has opened is a case in the state `finding`.
        Roles: analyst, approver, manager, auditor, settlements.'
      summary: Cases, soonest deadline first
      parameters:
      - in: query
        name: assignee
        schema:
          type: integer
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: due_by
        schema:
          type: string
          format: date
      - in: query
        name: finding_status
        schema:
          type: string
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: A name, number or day.
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            enum:
            - finding
            - open
            - dismissal_to_approve
            - dismissed
            - first_notice_to_approve
            - representations
            - review
            - decision_to_approve
            - charged
            - reversed
            - discontinued
            - lapsed
      - in: query
        name: view
        schema:
          type: string
          enum:
          - mine
          - live
          - all
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCaseList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/:
    get:
      operationId: get_cases
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: A case, with its finding
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/events/:
    get:
      operationId: list_cases_events
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: All that has happened to a case, oldest first
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/notes/:
    get:
      operationId: list_cases_notes
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: A case's internal notes
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoteList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_cases_notes
      description: 'Roles: analyst, approver, manager, settlements.'
      summary: Add an internal note
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewNoteRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewNoteRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Note'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/submissions/:
    get:
      operationId: list_cases_submissions
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: The participant's representations, with the decision that stands on
        each request
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubmissionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/letter/:
    post:
      operationId: post_cases_letter
      description: 'Attach a copy, and send `requests` as JSON. It is on time, or
        late, by the day that it arrived. Roles: analyst.'
      summary: Enter representations that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LetterRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LetterRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Submission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/availability/:
    post:
      operationId: post_cases_availability
      description: 'Before a first notice. The control entity''s day is then assessed
        again in the background. Roles: analyst.'
      summary: Record the MW that were really available, or exempt hours
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewAvailabilityRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/files/{file_id}/:
    get:
      operationId: get_cases_files
      summary: A note's or submission's file
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/prices/:
    get:
      operationId: get_cases_prices
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The simulations that are needed
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulations'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_cases_prices
      description: 'The cases that they bear on are rerun in the background. Roles:
        analyst.'
      summary: Upload simulated prices
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PricesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulations'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/prices/simulations.zip:
    get:
      operationId: get_cases_prices_simulations_zip
      summary: The simulations' inputs, and blank files for their prices
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/what-ifs/:
    get:
      operationId: list_cases_what_ifs
      description: 'Roles: analyst, approver.'
      summary: A case's what-ifs, newest first
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWhatIfList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_cases_what_ifs
      description: 'With no value, it looks for the one at which the charge vanishes.
        Roles: analyst, approver.'
      summary: Try another reference value, leaving the case as it is
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewWhatIfRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIf'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/draft/:
    get:
      operationId: get_cases_draft
      description: 'Its wording is in `draft.pdf`. Roles: analyst, approver, manager,
        auditor.'
      summary: The draft that awaits an approver
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/draft.pdf:
    get:
      operationId: get_cases_draft_pdf
      summary: The pending draft, watermarked
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/tribunal/complete.zip:
    get:
      operationId: get_cases_tribunal_complete_zip
      summary: The complete export for a tribunal
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/tribunal/disclosable.zip:
    get:
      operationId: get_cases_tribunal_disclosable_zip
      summary: The disclosable export for a tribunal
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/issue/:
    post:
      operationId: post_cases_issue
      description: 'The draft''s `cautions` say which of the other fields are needed.
        Roles: approver.'
      summary: Issue the draft that you have read
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IssueRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/decide/:
    post:
      operationId: post_cases_decide
      description: 'The tests are then rerun in the background. Roles: analyst.'
      summary: Decide requests for other reference values
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/open/:
    post:
      operationId: post_cases_open
      description: 'The participant learns nothing until a first notice is issued.
        From: `finding`. Roles: analyst.'
      summary: Open the case
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OpenRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/first-notice/:
    post:
      operationId: post_cases_first_notice
      description: 'Read it, then put it to an approver. From: `open`. Roles: analyst.'
      summary: Draft the first notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FirstNoticeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/decide-all/:
    post:
      operationId: post_cases_decide_all
      description: 'Every request that is still undecided gets this answer. From:
        `review`. Roles: analyst.'
      summary: Accept or reject all requests
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideAllRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/second-notice/:
    post:
      operationId: post_cases_second_notice
      description: 'Read it, then put it to an approver. From: `review`. Roles: analyst.'
      summary: Draft the second notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SecondNoticeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/discontinuation/:
    post:
      operationId: post_cases_discontinuation
      description: 'Read it, then put it to an approver. From: `representations`,
        `review`. Roles: analyst.'
      summary: Draft a discontinuation
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DiscontinuationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/rerun/:
    post:
      operationId: post_cases_rerun
      description: 'Both tests are run on the day''s present data, with every value
        granted so far. The control entity''s other cases on that day are rerun too.
        From: `finding`, `open`, `representations`, `review`. Roles: analyst.'
      summary: Rerun the tests
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RerunRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/dismiss/:
    post:
      operationId: post_cases_dismiss
      description: 'A large or unknown estimate goes to an approver to confirm. A
        dismissed case can be reopened until its first-notice limit. From: `finding`,
        `open`. Roles: analyst.'
      summary: Dismiss
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DismissRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/confirm-dismissal/:
    post:
      operationId: post_cases_confirm_dismissal
      description: 'No notice will be sent. From: `dismissal_to_approve`. Roles: approver.'
      summary: Confirm the dismissal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfirmDismissalRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/return/:
    post:
      operationId: post_cases_return
      description: 'The case goes back to the analyst. From: `dismissal_to_approve`,
        `first_notice_to_approve`, `decision_to_approve`, `representations`, `review`,
        `charged`, `reversed`, `discontinued`. Roles: approver.'
      summary: Return the draft
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturnRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/reopen/:
    post:
      operationId: post_cases_reopen
      description: 'The first-notice limit is unchanged. From: `dismissed`. Roles:
        analyst.'
      summary: Reopen
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/ask/:
    post:
      operationId: post_cases_ask
      description: 'The participant reads this in the portal. Its answer is on time
        until the date that you give, and no second notice can be drafted before the
        answer or that date. From: `representations`, `review`. Roles: analyst.'
      summary: Ask for information
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AskRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/admit/:
    post:
      operationId: post_cases_admit
      description: 'Once admitted it counts like any other, and voids any draft that
        is pending. From: `representations`, `review`, `decision_to_approve`. Roles:
        approver.'
      summary: Admit a late submission
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdmitRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/refuse/:
    post:
      operationId: post_cases_refuse
      description: 'It stays on record, and is not considered. From: `representations`,
        `review`, `decision_to_approve`. Roles: approver.'
      summary: Refuse a late submission
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefuseRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/extend/:
    post:
      operationId: post_cases_extend
      description: 'The original date stays visible. Any draft that is pending is
        voided. From: `representations`, `review`, `decision_to_approve`. Roles: approver.'
      summary: Extend the time
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtendRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/later-receipt/:
    post:
      operationId: post_cases_later_receipt
      description: 'Both limits are counted again from that day. Any draft that is
        pending is voided. From: `representations`, `review`, `decision_to_approve`.
        Roles: approver.'
      summary: Record a later receipt
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LaterReceiptRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/correction/:
    post:
      operationId: post_cases_correction
      description: 'It supersedes the latest notice, and both stay. It cannot raise
        the amount, add a line or move a limit. From: `representations`, `review`,
        `charged`, `reversed`, `discontinued`. Roles: analyst.'
      summary: Correct the notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/adjustment/:
    post:
      operationId: post_cases_adjustment
      description: 'An adjustment is a notice. It cannot exceed the second notice;
        nothing at all is a reversal; and the same amount answers a disagreement by
        upholding the charge. From: `charged`, `reversed`. Roles: analyst.'
      summary: Adjust the charge
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdjustmentRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/clear-flag/:
    post:
      operationId: post_cases_clear_flag
      description: 'The flag is cleared until the day''s assessment changes again.
        From: `charged`. Roles: approver.'
      summary: Let the charge stand
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClearFlagRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/assign/:
    post:
      operationId: post_cases_assign
      description: 'An unassigned case is on every analyst''s list. From: `finding`,
        `open`, `dismissal_to_approve`, `first_notice_to_approve`, `representations`,
        `review`, `decision_to_approve`. Roles: manager.'
      summary: Assign
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssignRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/applied/:
    post:
      operationId: post_cases_applied
      description: 'This takes the case off the work list. From: `charged`. Roles:
        settlements.'
      summary: Record the charge as applied
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AppliedRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/issue/:
    post:
      operationId: post_batches_issue
      description: 'They are issued in the background. One that is refused does not
        hold up the rest. Roles: approver.'
      summary: Issue several of one participant's drafts, with one email
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewBatchIssueRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchIssue'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/issues/{id}/:
    get:
      operationId: get_batches_issues
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: How the issuing of a batch went
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - batches
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchIssue'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/open/:
    post:
      operationId: post_batches_open
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Open the case
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchOpenRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/first-notice/:
    post:
      operationId: post_batches_first_notice
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the first notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchFirstNoticeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/decide-all/:
    post:
      operationId: post_batches_decide_all
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Accept or reject all requests
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDecideAllRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/second-notice/:
    post:
      operationId: post_batches_second_notice
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the second notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchSecondNoticeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/discontinuation/:
    post:
      operationId: post_batches_discontinuation
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft a discontinuation
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDiscontinuationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/rerun/:
    post:
      operationId: post_batches_rerun
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Rerun the tests
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRerunRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/dismiss/:
    post:
      operationId: post_batches_dismiss
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Dismiss
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDismissRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/confirm-dismissal/:
    post:
      operationId: post_batches_confirm_dismissal
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Confirm the dismissal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchConfirmDismissalRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/return/:
    post:
      operationId: post_batches_return
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Return the draft
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchReturnRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/reopen/:
    post:
      operationId: post_batches_reopen
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Reopen
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchReopenRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/ask/:
    post:
      operationId: post_batches_ask
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Ask for information
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAskRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/admit/:
    post:
      operationId: post_batches_admit
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Admit a late submission
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAdmitRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/refuse/:
    post:
      operationId: post_batches_refuse
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Refuse a late submission
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRefuseRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/extend/:
    post:
      operationId: post_batches_extend
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Extend the time
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchExtendRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/later-receipt/:
    post:
      operationId: post_batches_later_receipt
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Record a later receipt
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchLaterReceiptRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/correction/:
    post:
      operationId: post_batches_correction
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Correct the notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchCorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/adjustment/:
    post:
      operationId: post_batches_adjustment
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Adjust the charge
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAdjustmentRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/clear-flag/:
    post:
      operationId: post_batches_clear_flag
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Let the charge stand
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchClearFlagRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/assign/:
    post:
      operationId: post_batches_assign
      description: 'On all of the cases, or on none. Roles: manager.'
      summary: Assign
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAssignRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/batches/applied/:
    post:
      operationId: post_batches_applied
      description: 'On all of the cases, or on none. Roles: settlements.'
      summary: Record the charge as applied
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAppliedRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/:
    get:
      operationId: list_notices
      summary: Notices and receipts, oldest first
      parameters:
      - in: query
        name: case
        schema:
          type: integer
      - in: query
        name: issued_from
        schema:
          type: string
          format: date
      - in: query
        name: issued_to
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - first
          - second
          - discontinuation
          - correction
          - adjustment
          - receipt
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoticeList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}/:
    get:
      operationId: get_notices
      description: For its recipient this counts as opening it.
      summary: Read a notice
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeNotice'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}.pdf:
    get:
      operationId: get_notices_pdf
      summary: A notice's PDF
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}/bundle.zip:
    get:
      operationId: get_notices_bundle_zip
      summary: The participant's evidence bundle
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}/auditor-bundle.zip:
    get:
      operationId: get_notices_auditor_bundle_zip
      summary: The complete bundle
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/:
    get:
      operationId: list_portal_cases
      summary: Your organisations' cases, newest first
      parameters:
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: representations_from
        schema:
          type: string
          format: date
      - in: query
        name: representations_to
        schema:
          type: string
          format: date
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOwnCaseList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/:
    get:
      operationId: get_portal_cases
      summary: One of your cases
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/submissions/:
    get:
      operationId: list_portal_cases_submissions
      summary: What you have submitted on a case
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOwnSubmissionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_portal_cases_submissions
      description: For submitters. A late one is kept, and waits for an approver.
        With attachments, send `requests` as JSON.
      summary: Submit representations, or answer a request for information
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSubmissionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewSubmissionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnSubmission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/submissions/:
    post:
      operationId: post_portal_submissions
      description: For submitters. All must be on time, and to the same participant.
        With attachments, send `answers` as JSON.
      summary: Answer several notices with one submission, and one receipt
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewJointSubmissionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewJointSubmissionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JointSubmission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/disagree/:
    post:
      operationId: post_portal_cases_disagree
      description: For submitters.
      summary: File a notice of disagreement with a charge
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisagreementRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DisagreementRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnSubmission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/waive/:
    post:
      operationId: post_portal_cases_waive
      description: For submitters.
      summary: Waive the rest of the time for representations
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaiveRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/files/{file_id}/:
    get:
      operationId: get_portal_cases_files
      summary: A file that you attached
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reports/drafts/:
    get:
      operationId: list_reports_drafts
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The reports that await a manager
      parameters:
      - in: query
        name: month_from
        schema:
          type: string
          format: date
        description: Compared with the month's first day.
      - in: query
        name: month_to
        schema:
          type: string
          format: date
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: series
        schema:
          type: string
          enum:
          - physical
          - intertie
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReportDraftList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_reports_drafts
      description: 'Roles: manager.'
      summary: Draft the reports that are due, without waiting for the schedule
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportDrafts'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/reports/drafts/{id}/publish/:
    post:
      operationId: post_reports_drafts_publish
      description: 'A correction needs an explanation. Roles: manager.'
      summary: Publish a report
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublishRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Publication'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/reports/drafts/{id}/return/:
    post:
      operationId: post_reports_drafts_return
      description: 'Roles: manager.'
      summary: Return a report, to be counted and drafted again
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturnReportRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportDrafts'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/reports/publications/{id}/correct/:
    post:
      operationId: post_reports_publications_correct
      description: 'Roles: manager.'
      summary: Draft a correction of a published report
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportDraft'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
  /api/public/reports/:
    get:
      operationId: list_public_reports
      summary: The published reports, with every version
      parameters:
      - in: query
        name: month_from
        schema:
          type: string
          format: date
        description: Compared with the month's first day.
      - in: query
        name: month_to
        schema:
          type: string
          format: date
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: series
        schema:
          type: string
          enum:
          - physical
          - intertie
      - in: query
        name: versions
        schema:
          type: string
          enum:
          - all
          - current
      tags:
      - public
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPublicationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/public/reports/{series}/{month}/v{version}.pdf:
    get:
      operationId: get_public_reports_pdf
      summary: A published report
      parameters:
      - in: path
        name: month
        schema:
          type: string
          pattern: ^[12]\d{3}-\d\d$
        required: true
      - in: path
        name: series
        schema:
          type: string
        required: true
      - in: path
        name: version
        schema:
          type: integer
        required: true
      tags:
      - public
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/public/reports/{series}/{month}/v{version}.csv:
    get:
      operationId: get_public_reports_csv
      summary: A published report
      parameters:
      - in: path
        name: month
        schema:
          type: string
          pattern: ^[12]\d{3}-\d\d$
        required: true
      - in: path
        name: series
        schema:
          type: string
        required: true
      - in: path
        name: version
        schema:
          type: integer
        required: true
      tags:
      - public
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
components:
  schemas:
    AdjustmentRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        occasion:
          enum:
          - disagreement
          - dispute
          - flag
          type: string
          x-spec-enum-id: b250199d1a36189e
          description: On account of.
        amount:
          type: string
          nullable: true
          minLength: 1
          description: The charge as adjusted, $. Leave it empty to take off any credit
            that the day's latest assessment gives.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - occasion
      - reasons
      - seen
      additionalProperties: false
    AdmitRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        submission:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
        reason:
          type: string
          minLength: 1
          description: Reason. The participant sees it.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    AnswerRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        requests:
          type: array
          items:
            $ref: '#/components/schemas/AskingRequest'
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
      required:
      - case
      additionalProperties: false
    AppliedRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        applied_on:
          type: string
          format: date
        statement:
          type: string
          minLength: 1
          description: Settlement statement.
          maxLength: 200
      required:
      - applied_on
      - seen
      - statement
      additionalProperties: false
    AskRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        question:
          type: string
          minLength: 1
          description: What you need.
          maxLength: 20000
        due:
          type: string
          format: date
          description: By.
      required:
      - due
      - question
      - seen
      additionalProperties: false
    Asked:
      type: object
      description: A reference value, and where it applies.
      properties:
        market:
          type: string
          description: Blank for both.
        first_hour:
          type: integer
        last_hour:
          type: integer
        value:
          type: string
          nullable: true
          readOnly: true
          description: MW, or $/MWh for an intertie.
        id:
          type: integer
        target:
          type: string
          readOnly: true
        grounds:
          type: string
        explanation:
          type: string
      required:
      - explanation
      - first_hour
      - grounds
      - id
      - last_hour
      - market
      - target
      - value
    AskingRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        target:
          type: string
          minLength: 1
          description: Such as `HYDRO ENERGY`, or `TIE.IMPORT import ENERGY`.
        value:
          type: string
          minLength: 1
          description: MW, or $/MWh for an intertie.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        grounds:
          type: string
          minLength: 1
          description: One of the case's `replying.grounds`.
        explanation:
          type: string
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: From hour.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: To hour.
      required:
      - first_hour
      - grounds
      - last_hour
      - target
      - value
      additionalProperties: false
    Assessment:
      type: object
      properties:
        revision:
          type: integer
        at:
          type: string
          format: date-time
        product_version:
          type: string
        gaps:
          type: array
          items: {}
          description: What could not be tested.
      required:
      - at
      - gaps
      - product_version
      - revision
    AssignRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        assignee:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
          description: Analyst.
      required:
      - seen
      additionalProperties: false
    Availability:
      type: object
      properties:
        at:
          type: string
          format: date-time
        scope:
          type: object
          additionalProperties: {}
        wording:
          type: string
        reason:
          type: string
      required:
      - at
      - reason
      - scope
      - wording
    Batch:
      type: object
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/Case'
      required:
      - cases
    BatchAdjustmentRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        occasion:
          enum:
          - disagreement
          - dispute
          - flag
          type: string
          x-spec-enum-id: b250199d1a36189e
          description: On account of.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - occasion
      - reasons
      additionalProperties: false
    BatchAdmitRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. The participant sees it.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchAppliedRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        applied_on:
          type: string
          format: date
        statement:
          type: string
          minLength: 1
          description: Settlement statement.
          maxLength: 200
      required:
      - applied_on
      - cases
      - statement
      additionalProperties: false
    BatchAskRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        question:
          type: string
          minLength: 1
          description: What you need.
          maxLength: 20000
        due:
          type: string
          format: date
          description: By.
      required:
      - cases
      - due
      - question
      additionalProperties: false
    BatchAssignRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        assignee:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
          description: Analyst.
      required:
      - cases
      additionalProperties: false
    BatchClearFlagRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchConfirmDismissalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
      required:
      - cases
      additionalProperties: false
    BatchCorrectionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reasons:
          type: string
          minLength: 1
          description: What was wrong. Printed at the head of the correction.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchDecideAllRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        outcome:
          enum:
          - accepted
          - rejected
          type: string
          x-spec-enum-id: 720e9980328bb3f1
          description: Decision.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
      required:
      - cases
      - outcome
      - reasons
      additionalProperties: false
    BatchDiscontinuationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchDismissRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchExtendRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. For staff only.
          maxLength: 20000
        message:
          type: string
          minLength: 1
          description: Message to the participant. Shown in the portal.
          maxLength: 20000
        until:
          type: string
          format: date
          description: New last day for representations.
        consent:
          type: string
          description: The participant's consent to moving the decision limit. Who
            gave it, when and how. The participant sees this. Without it, the decision
            limit stays.
          maxLength: 20000
      required:
      - cases
      - message
      - reason
      - until
      additionalProperties: false
    BatchFirstNoticeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        history_confirmed:
          type: boolean
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - history_confirmed
      additionalProperties: false
    BatchIssue:
      type: object
      properties:
        id:
          type: integer
        participant:
          type: string
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        job:
          allOf:
          - $ref: '#/components/schemas/Job'
          nullable: true
        outcome:
          type: array
          items:
            $ref: '#/components/schemas/Issued'
          nullable: true
          description: Null until its job is done.
      required:
      - at
      - by
      - id
      - job
      - outcome
      - participant
    BatchLaterReceiptRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. For staff only.
          maxLength: 20000
        message:
          type: string
          minLength: 1
          description: Message to the participant. Shown in the portal.
          maxLength: 20000
        received_on:
          type: string
          format: date
          description: The day that the first notice was received.
      required:
      - cases
      - message
      - reason
      - received_on
      additionalProperties: false
    BatchOpenRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
      required:
      - cases
      additionalProperties: false
    BatchRefuseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. The participant sees it.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchReopenRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchRerunRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
      required:
      - cases
      additionalProperties: false
    BatchReturnRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        comment:
          type: string
          minLength: 1
          description: What must change.
          maxLength: 20000
      required:
      - cases
      - comment
      additionalProperties: false
    BatchSecondNoticeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reasons:
          type: string
          description: Answer to the representations. Printed in the notice.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    Case:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          type: string
          x-spec-enum-id: f016b84551635933
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        state:
          enum:
          - finding
          - open
          - dismissal_to_approve
          - dismissed
          - first_notice_to_approve
          - representations
          - review
          - decision_to_approve
          - charged
          - reversed
          - discontinued
          - lapsed
          type: string
          x-spec-enum-id: 16d53e4c5fcb5e29
        version:
          type: integer
          description: Send it as `seen` with an action.
        control_entity:
          type: string
        assignee:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        finding_status:
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          type: string
          x-spec-enum-id: 9689d8e024862ccb
        charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: By its finding; null if unknown.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: As the latest notice has it.
        is_flagged:
          type: boolean
          description: Charged, but the day's latest assessment gives another amount.
        late_pending:
          type: boolean
          description: A late submission awaits an approver.
        is_stale:
          type: boolean
        is_rerunning:
          type: boolean
        draft_id:
          type: integer
          nullable: true
        deadline:
          type: string
          format: date
          nullable: true
          description: The limit that is running.
        first_notice_by:
          type: string
          format: date
          nullable: true
        apply_by:
          type: string
          format: date
          nullable: true
        applied_on:
          type: string
          format: date
          nullable: true
        next_step:
          allOf:
          - $ref: '#/components/schemas/NextStep'
          nullable: true
          readOnly: true
      required:
      - amount
      - applied_on
      - apply_by
      - assignee
      - awaits_information
      - charge
      - control_entity
      - current_notice
      - deadline
      - decision_by
      - decision_notice
      - dispatch_day
      - draft_id
      - finding_status
      - first_notice
      - first_notice_by
      - id
      - information_by
      - is_flagged
      - is_rerunning
      - is_stale
      - kind
      - late_pending
      - next_step
      - open_disagreement
      - participant
      - reference
      - representations_by
      - state
      - subject
      - version
      - waived
    Cautions:
      type: object
      properties:
        no_activated_user:
          type: boolean
          description: Issuing needs `served_otherwise`.
        received_after_limit:
          type: boolean
          description: Issuing needs `late_receipt_acknowledged`.
        simulation_gap:
          type: boolean
          description: Issuing needs `simulation_gap_acknowledged`.
        late_submission:
          type: boolean
          description: Issuing needs `late_refusal`.
      required:
      - late_submission
      - no_activated_user
      - received_after_limit
      - simulation_gap
    ClearFlagRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    ConfirmDismissalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - seen
      additionalProperties: false
    ConfirmUploadRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        history_is_complete:
          type: boolean
      additionalProperties: false
    CorrectionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: What was wrong. Printed at the head of the correction.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    Day:
      type: object
      properties:
        date:
          type: string
          format: date
        revision:
          type: integer
          description: Raised by any change to what its assessment reads.
        is_assessed:
          type: boolean
          readOnly: true
        assessment:
          allOf:
          - $ref: '#/components/schemas/Assessment'
          nullable: true
          readOnly: true
      required:
      - assessment
      - date
      - is_assessed
      - revision
    Deadline:
      type: object
      properties:
        case:
          $ref: '#/components/schemas/Case'
        limit:
          type: string
        ends:
          type: string
          format: date
          description: Open until 23:59:59 in Toronto.
        issue_by:
          type: string
          format: date-time
          nullable: true
          description: A notice issued later is received after the limit.
        counted:
          type: object
          additionalProperties: {}
      required:
      - case
      - counted
      - ends
      - issue_by
      - limit
    DecideAllRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        outcome:
          enum:
          - accepted
          - rejected
          type: string
          x-spec-enum-id: 720e9980328bb3f1
          description: Decision.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
      required:
      - outcome
      - reasons
      - seen
      additionalProperties: false
    DecideRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        decisions:
          type: array
          items:
            $ref: '#/components/schemas/NewDecisionRequest'
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - decisions
      - seen
      additionalProperties: false
    Decided:
      type: object
      description: A reference value, and where it applies.
      properties:
        market:
          type: string
          description: Blank for both.
        first_hour:
          type: integer
        last_hour:
          type: integer
        value:
          type: string
          nullable: true
          readOnly: true
          description: MW, or $/MWh for an intertie.
        id:
          type: integer
        target:
          type: string
          readOnly: true
        grounds:
          type: string
        explanation:
          type: string
        decision:
          allOf:
          - $ref: '#/components/schemas/Decision'
          nullable: true
      required:
      - decision
      - explanation
      - first_hour
      - grounds
      - id
      - last_hour
      - market
      - target
      - value
    Decision:
      type: object
      description: A reference value, and where it applies.
      properties:
        market:
          type: string
          description: Blank for both.
        first_hour:
          type: integer
        last_hour:
          type: integer
        value:
          type: string
          nullable: true
          readOnly: true
          description: MW, or $/MWh for an intertie.
        outcome:
          enum:
          - accepted
          - partly_accepted
          - rejected
          type: string
          x-spec-enum-id: 219ac50b2bb9096b
        reasons:
          type: string
      required:
      - first_hour
      - last_hour
      - market
      - outcome
      - reasons
      - value
    DisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Why you disagree. Say which figures are wrong, and what the
            charge should be.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
      required:
      - text
      additionalProperties: false
    DiscontinuationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    DismissRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    Draft:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - first
          - second
          - discontinuation
          - correction
          - adjustment
          - dismissal
          type: string
          x-spec-enum-id: 16cc57b83b6df58d
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        comment:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        finding:
          type: object
          additionalProperties: {}
          nullable: true
          description: As the notice will show it.
        cautions:
          $ref: '#/components/schemas/Cautions'
      required:
      - amount
      - at
      - by
      - cautions
      - comment
      - finding
      - id
      - kind
    Event:
      type: object
      properties:
        number:
          type: integer
        at:
          type: string
          format: date-time
        actor:
          type: string
          description: Blank for the clock and for jobs.
        verb:
          type: string
        wording:
          type: string
          readOnly: true
        reason:
          type: string
        hash:
          type: string
      required:
      - actor
      - at
      - hash
      - number
      - reason
      - verb
      - wording
    ExtendRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. For staff only.
          maxLength: 20000
        message:
          type: string
          minLength: 1
          description: Message to the participant. Shown in the portal.
          maxLength: 20000
        until:
          type: string
          format: date
          description: New last day for representations.
        consent:
          type: string
          description: The participant's consent to moving the decision limit. Who
            gave it, when and how. The participant sees this. Without it, the decision
            limit stays.
          maxLength: 20000
      required:
      - message
      - reason
      - seen
      - until
      additionalProperties: false
    Failure:
      type: object
      properties:
        code:
          type: string
          description: Such as `invalid`, `not_found` or `refused`.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - code
      - errors
    File:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
      required:
      - id
      - name
      - sha256
      - size
    Finding:
      type: object
      properties:
        case:
          type: integer
        kind:
          enum:
          - physical
          - intertie
          type: string
          x-spec-enum-id: f016b84551635933
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        status:
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          type: string
          x-spec-enum-id: 9689d8e024862ccb
        charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        is_stale:
          type: boolean
        finding:
          type: object
          additionalProperties: {}
          description: As `mpm assess --json` gives it.
      required:
      - case
      - charge
      - dispatch_day
      - finding
      - is_stale
      - kind
      - status
      - subject
    FirstNoticeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        history_confirmed:
          type: boolean
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - history_confirmed
      - seen
      additionalProperties: false
    InformationRequest:
      type: object
      properties:
        at:
          type: string
          format: date-time
        question:
          type: string
        due:
          type: string
          format: date
      required:
      - at
      - due
      - question
    IssueRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        served_otherwise:
          type: string
          description: How it is served. The participant has no activated user to
            see it in the portal.
          maxLength: 20000
        late_receipt_acknowledged:
          type: boolean
          description: I accept that it will count as received after the limit.
        simulation_gap_acknowledged:
          type: boolean
          description: I have seen that the as-offered simulation is far from the
            settled price.
        late_refusal:
          type: string
          description: Why the late submission is refused. The participant sees it.
            Or admit it instead.
          maxLength: 20000
        draft_id:
          type: integer
          maximum: 2147483647
          minimum: 1
      required:
      - draft_id
      additionalProperties: false
    Issued:
      type: object
      properties:
        case:
          type: integer
        notice:
          type: string
          nullable: true
        refusal:
          type: string
          nullable: true
      required:
      - case
      - notice
      - refusal
    Job:
      type: object
      properties:
        state:
          type: string
          description: '`queued`, `running`, `done` or `failed`.'
        progress:
          type: string
        error:
          type: string
      required:
      - error
      - progress
      - state
    JointSubmission:
      type: object
      properties:
        id:
          type: integer
        at:
          type: string
          format: date-time
        cases:
          type: array
          items:
            $ref: '#/components/schemas/OwnCase'
      required:
      - at
      - cases
      - id
    LaterReceiptRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. For staff only.
          maxLength: 20000
        message:
          type: string
          minLength: 1
          description: Message to the participant. Shown in the portal.
          maxLength: 20000
        received_on:
          type: string
          format: date
          description: The day that the first notice was received.
      required:
      - message
      - reason
      - received_on
      - seen
      additionalProperties: false
    LetterRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        requests:
          type: array
          items:
            $ref: '#/components/schemas/AskingRequest'
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: Your representations. Say what happened, and why the finding
            is wrong or too high.
          maxLength: 20000
      required:
      - received_on
      - text
      additionalProperties: false
    LimitChange:
      type: object
      properties:
        kind:
          enum:
          - extension
          - later_receipt
          type: string
          x-spec-enum-id: 0b09abfc2ef8e151
        at:
          type: string
          format: date-time
        message:
          type: string
        representations_before:
          type: string
          format: date
        representations_after:
          type: string
          format: date
        decision_before:
          type: string
          format: date
        decision_after:
          type: string
          format: date
        reason:
          type: string
        consent:
          type: string
      required:
      - at
      - consent
      - decision_after
      - decision_before
      - kind
      - message
      - reason
      - representations_after
      - representations_before
    Me:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        email:
          type: string
        roles:
          type: array
          items:
            type: string
          readOnly: true
        memberships:
          type: array
          items:
            $ref: '#/components/schemas/Membership'
      required:
      - email
      - id
      - memberships
      - name
      - roles
    Membership:
      type: object
      properties:
        participant:
          type: string
        role:
          type: string
      required:
      - participant
      - role
    NewAvailabilityRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        target:
          type: string
          minLength: 1
          description: Such as `HYDRO ENERGY`, or `TIE.IMPORT import ENERGY`.
        value:
          type: string
          minLength: 1
          description: MW.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: From hour.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: To hour.
        exempt:
          type: boolean
          description: Exempt these hours from testing instead.
        reason:
          type: string
          minLength: 1
          description: Reason. The approver sees it. Cite the ticket, if there is
            one.
          maxLength: 20000
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - first_hour
      - last_hour
      - reason
      - seen
      - target
      additionalProperties: false
    NewBatchIssueRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        served_otherwise:
          type: string
          description: How it is served. The participant has no activated user to
            see it in the portal.
          maxLength: 20000
        late_receipt_acknowledged:
          type: boolean
          description: I accept that it will count as received after the limit.
        simulation_gap_acknowledged:
          type: boolean
          description: I have seen that the as-offered simulation is far from the
            settled price.
        late_refusal:
          type: string
          description: Why the late submission is refused. The participant sees it.
            Or admit it instead.
          maxLength: 20000
        draft_ids:
          type: array
          items:
            type: integer
            maximum: 2147483647
            minimum: 1
          maxItems: 200
      required:
      - draft_ids
      additionalProperties: false
    NewDecisionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
          description: Of a partial grant; by default, as asked.
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: Of a partial grant; by default, as asked.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: Of a partial grant; by default, as asked.
        request:
          type: integer
          maximum: 2147483647
          minimum: 1
        value:
          type: string
          minLength: 1
          description: Of a partial grant. MW, or $/MWh for an intertie.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        outcome:
          enum:
          - accepted
          - partly_accepted
          - rejected
          type: string
          x-spec-enum-id: b64324d4d6c55dcf
          description: Decision.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
      required:
      - outcome
      - reasons
      - request
      additionalProperties: false
    NewJointSubmissionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
        answers:
          type: array
          items:
            $ref: '#/components/schemas/AnswerRequest'
        waive:
          type: boolean
          description: Also waive the rest of the time on each.
        text:
          type: string
          minLength: 1
          description: Your representations. Say what happened, and why the finding
            is wrong or too high.
          maxLength: 20000
      required:
      - answers
      - text
      additionalProperties: false
    NewNoteRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Note.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
      required:
      - text
      additionalProperties: false
    NewSubmissionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        requests:
          type: array
          items:
            $ref: '#/components/schemas/AskingRequest'
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
        text:
          type: string
          minLength: 1
          description: Your representations. Say what happened, and why the finding
            is wrong or too high.
          maxLength: 20000
      required:
      - text
      additionalProperties: false
    NewUploadRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        given:
          type: array
          items:
            type: string
            format: binary
          description: The day's files. One zip of the day folder, or its files.
      required:
      - given
      additionalProperties: false
    NewWhatIfRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        target:
          type: string
          minLength: 1
          description: Such as `HYDRO ENERGY`, or `TIE.IMPORT import ENERGY`.
        value:
          type: string
          minLength: 1
          description: MW, or $/MWh for an intertie.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: From hour.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: To hour.
      required:
      - first_hour
      - last_hour
      - target
      additionalProperties: false
    NextStep:
      type: object
      properties:
        label:
          type: string
        role:
          type: string
          nullable: true
      required:
      - label
      - role
    Note:
      type: object
      properties:
        id:
          type: integer
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
      required:
      - at
      - attachments
      - by
      - id
      - text
    Notice:
      type: object
      properties:
        number:
          type: string
        kind:
          enum:
          - first
          - second
          - discontinuation
          - correction
          - adjustment
          - receipt
          type: string
          x-spec-enum-id: 305e453d737aa8c2
        title:
          type: string
        case:
          type: integer
          readOnly: true
        participant:
          type: string
        issued_at:
          type: string
          format: date-time
        received_on:
          type: string
          format: date
          nullable: true
        first_opened_at:
          type: string
          format: date-time
          nullable: true
        supersedes:
          type: string
          nullable: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        sha256:
          type: string
          description: Of the PDF.
      required:
      - amount
      - case
      - first_opened_at
      - issued_at
      - kind
      - number
      - participant
      - received_on
      - sha256
      - supersedes
      - title
    OpenRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - seen
      additionalProperties: false
    OwnCase:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          type: string
          x-spec-enum-id: f016b84551635933
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        window_is_open:
          type: boolean
        accepts_submissions:
          type: boolean
          description: Whether one made now is on time.
        reply_by:
          type: string
          format: date
          nullable: true
        standing:
          type: string
        amount_label:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
      required:
      - accepts_submissions
      - amount
      - amount_label
      - awaits_information
      - current_notice
      - decision_by
      - decision_notice
      - dispatch_day
      - first_notice
      - id
      - information_by
      - kind
      - open_disagreement
      - participant
      - reference
      - reply_by
      - representations_by
      - standing
      - subject
      - waived
      - window_is_open
    OwnSubmission:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - representations
          - disagreement
          type: string
          x-spec-enum-id: cd33ae3e5e314969
        is_late:
          type: boolean
          description: Then it counts only once a ruling admits it.
        ruling:
          allOf:
          - $ref: '#/components/schemas/Ruling'
          nullable: true
        letter_received_on:
          type: string
          format: date
          nullable: true
        by:
          type: string
        at:
          type: string
          format: date-time
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        receipt:
          type: string
          nullable: true
        requests:
          type: array
          items:
            $ref: '#/components/schemas/Asked'
      required:
      - at
      - attachments
      - by
      - id
      - is_late
      - kind
      - letter_received_on
      - receipt
      - requests
      - ruling
      - text
    OwnWholeCase:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          type: string
          x-spec-enum-id: f016b84551635933
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        window_is_open:
          type: boolean
        accepts_submissions:
          type: boolean
          description: Whether one made now is on time.
        reply_by:
          type: string
          format: date
          nullable: true
        standing:
          type: string
        amount_label:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        information_requests:
          type: array
          items:
            $ref: '#/components/schemas/InformationRequest'
        limit_changes:
          type: array
          items:
            $ref: '#/components/schemas/ToldLimitChange'
        replying:
          allOf:
          - $ref: '#/components/schemas/Replying'
          description: What a request may ask for.
      required:
      - accepts_submissions
      - amount
      - amount_label
      - awaits_information
      - current_notice
      - decision_by
      - decision_notice
      - dispatch_day
      - first_notice
      - id
      - information_by
      - information_requests
      - kind
      - limit_changes
      - open_disagreement
      - participant
      - reference
      - reply_by
      - replying
      - representations_by
      - standing
      - subject
      - waived
      - window_is_open
    PaginatedCaseList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Case'
    PaginatedDayList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Day'
    PaginatedDeadlineList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Deadline'
    PaginatedEventList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
    PaginatedFindingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
    PaginatedNoteList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Note'
    PaginatedNoticeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
    PaginatedOwnCaseList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/OwnCase'
    PaginatedOwnSubmissionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/OwnSubmission'
    PaginatedPersonList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Person'
    PaginatedProblemList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
    PaginatedPublicationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Publication'
    PaginatedReportDraftList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReportDraft'
    PaginatedSubmissionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Submission'
    PaginatedUploadList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Upload'
    PaginatedWhatIfList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/WhatIf'
    Person:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
      required:
      - id
      - name
    PricesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        vouched_for:
          type: string
          minLength: 1
          description: 'For files with no `request` column: the `token` of the list
            whose values were simulated.'
        given:
          type: array
          items:
            type: string
            format: binary
          description: Filled-in files. The CSV files, or the zip with them in it.
      required:
      - given
      additionalProperties: false
    Problem:
      type: object
      properties:
        message:
          type: string
        field:
          type: string
          description: Such as `requests.0.last_hour`.
        file:
          type: string
        row:
          type: integer
          nullable: true
          description: As a spreadsheet numbers it.
        column:
          type: string
          nullable: true
      required:
      - message
    Publication:
      type: object
      properties:
        id:
          type: integer
        series:
          enum:
          - physical
          - intertie
          type: string
          x-spec-enum-id: f016b84551635933
        month:
          type: string
          readOnly: true
          description: Such as `2026-06`.
        version:
          type: integer
        figures:
          type: object
          additionalProperties:
            type: integer
        posted_at:
          type: string
          format: date-time
        explanation:
          type: string
          description: Of a correction.
      required:
      - explanation
      - figures
      - id
      - month
      - posted_at
      - series
      - version
    PublishRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        explanation:
          type: string
          description: 'Public explanation. What is corrected, and why. It is published:
            name no participant and no amount.'
          maxLength: 20000
      additionalProperties: false
    RefuseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        submission:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
        reason:
          type: string
          minLength: 1
          description: Reason. The participant sees it.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    ReopenRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    Replying:
      type: object
      properties:
        scopes:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: The targets, markets and hours of the first notice.
        grounds:
          type: object
          additionalProperties:
            type: string
        unit:
          type: string
        needs_documents:
          type: boolean
      required:
      - grounds
      - needs_documents
      - scopes
      - unit
    ReportDraft:
      type: object
      properties:
        id:
          type: integer
        series:
          enum:
          - physical
          - intertie
          type: string
          x-spec-enum-id: f016b84551635933
        month:
          type: string
          readOnly: true
          description: Such as `2026-06`.
        version:
          type: integer
        figures:
          type: object
          additionalProperties:
            type: integer
      required:
      - figures
      - id
      - month
      - series
      - version
    ReportDrafts:
      type: object
      properties:
        drafts:
          type: array
          items:
            $ref: '#/components/schemas/ReportDraft'
          description: Those that this made.
      required:
      - drafts
    RerunRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - seen
      additionalProperties: false
    ReturnReportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: Reason. For the log. It is not published.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    ReturnRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        comment:
          type: string
          minLength: 1
          description: What must change.
          maxLength: 20000
      required:
      - comment
      - seen
      additionalProperties: false
    Ruling:
      type: object
      properties:
        admitted:
          type: boolean
        reason:
          type: string
      required:
      - admitted
      - reason
    SecondNoticeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: Answer to the representations. Printed in the notice.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    SeenCaseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - case
      - seen
      additionalProperties: false
    Simulation:
      type: object
      properties:
        request:
          type: string
          description: The `request` column of its rows.
        owner:
          type: string
        market:
          type: string
        condition:
          type: string
        changes:
          type: array
          items:
            type: object
            additionalProperties: {}
        is_answered:
          type: boolean
      required:
      - changes
      - condition
      - is_answered
      - market
      - owner
      - request
    Simulations:
      type: object
      properties:
        token:
          type: string
          description: Names this list, for `vouched_for`.
        simulations:
          type: array
          items:
            $ref: '#/components/schemas/Simulation'
      required:
      - simulations
      - token
    Submission:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - representations
          - disagreement
          type: string
          x-spec-enum-id: cd33ae3e5e314969
        is_late:
          type: boolean
          description: Then it counts only once a ruling admits it.
        ruling:
          allOf:
          - $ref: '#/components/schemas/Ruling'
          nullable: true
        letter_received_on:
          type: string
          format: date
          nullable: true
        by:
          type: string
        at:
          type: string
          format: date-time
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        receipt:
          type: string
          nullable: true
        requests:
          type: array
          items:
            $ref: '#/components/schemas/Decided'
      required:
      - at
      - attachments
      - by
      - id
      - is_late
      - kind
      - letter_received_on
      - receipt
      - requests
      - ruling
      - text
    ToldLimitChange:
      type: object
      properties:
        kind:
          enum:
          - extension
          - later_receipt
          type: string
          x-spec-enum-id: 0b09abfc2ef8e151
        at:
          type: string
          format: date-time
        message:
          type: string
        representations_before:
          type: string
          format: date
        representations_after:
          type: string
          format: date
        decision_before:
          type: string
          format: date
        decision_after:
          type: string
          format: date
      required:
      - at
      - decision_after
      - decision_before
      - kind
      - message
      - representations_after
      - representations_before
    Upload:
      type: object
      properties:
        id:
          type: integer
        state:
          enum:
          - checking
          - refused
          - ready
          - loading
          - assessing
          - loaded
          type: string
          x-spec-enum-id: a55f2ed38c84c75f
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        dispatch_day:
          type: string
          format: date
          nullable: true
        files:
          type: array
          items:
            $ref: '#/components/schemas/File'
        job:
          allOf:
          - $ref: '#/components/schemas/Job'
          nullable: true
        preview:
          type: object
          additionalProperties: {}
          description: What loading it would do, once it is `ready`.
      required:
      - at
      - by
      - dispatch_day
      - files
      - id
      - job
      - preview
      - state
    WaiveRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        understood:
          type: boolean
          description: We have nothing more to submit, and understand that this cannot
            be undone.
      required:
      - understood
      additionalProperties: false
    WhatIf:
      type: object
      properties:
        id:
          type: integer
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        scope:
          type: object
          additionalProperties: {}
        job:
          allOf:
          - $ref: '#/components/schemas/Job'
          nullable: true
        outcome:
          type: object
          additionalProperties: {}
          nullable: true
          description: Null until its job is done.
      required:
      - at
      - by
      - id
      - job
      - outcome
      - scope
    WholeCase:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          type: string
          x-spec-enum-id: f016b84551635933
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        state:
          enum:
          - finding
          - open
          - dismissal_to_approve
          - dismissed
          - first_notice_to_approve
          - representations
          - review
          - decision_to_approve
          - charged
          - reversed
          - discontinued
          - lapsed
          type: string
          x-spec-enum-id: 16d53e4c5fcb5e29
        version:
          type: integer
          description: Send it as `seen` with an action.
        control_entity:
          type: string
        assignee:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        finding_status:
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          type: string
          x-spec-enum-id: 9689d8e024862ccb
        charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: By its finding; null if unknown.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: As the latest notice has it.
        is_flagged:
          type: boolean
          description: Charged, but the day's latest assessment gives another amount.
        late_pending:
          type: boolean
          description: A late submission awaits an approver.
        is_stale:
          type: boolean
        is_rerunning:
          type: boolean
        draft_id:
          type: integer
          nullable: true
        deadline:
          type: string
          format: date
          nullable: true
          description: The limit that is running.
        first_notice_by:
          type: string
          format: date
          nullable: true
        apply_by:
          type: string
          format: date
          nullable: true
        applied_on:
          type: string
          format: date
          nullable: true
        next_step:
          allOf:
          - $ref: '#/components/schemas/NextStep'
          nullable: true
          readOnly: true
        latest_charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: By the day's last assessment.
        information_requests:
          type: array
          items:
            $ref: '#/components/schemas/InformationRequest'
        limit_changes:
          type: array
          items:
            $ref: '#/components/schemas/LimitChange'
        availability:
          type: array
          items:
            $ref: '#/components/schemas/Availability'
        finding:
          type: object
          additionalProperties: {}
          description: As `mpm assess --json` gives it.
        limits:
          type: object
          additionalProperties: {}
          description: How each limit was counted.
      required:
      - amount
      - applied_on
      - apply_by
      - assignee
      - availability
      - awaits_information
      - charge
      - control_entity
      - current_notice
      - deadline
      - decision_by
      - decision_notice
      - dispatch_day
      - draft_id
      - finding
      - finding_status
      - first_notice
      - first_notice_by
      - id
      - information_by
      - information_requests
      - is_flagged
      - is_rerunning
      - is_stale
      - kind
      - late_pending
      - latest_charge
      - limit_changes
      - limits
      - next_step
      - open_disagreement
      - participant
      - reference
      - representations_by
      - state
      - subject
      - version
      - waived
    WholeNotice:
      type: object
      properties:
        number:
          type: string
        kind:
          enum:
          - first
          - second
          - discontinuation
          - correction
          - adjustment
          - receipt
          type: string
          x-spec-enum-id: 305e453d737aa8c2
        title:
          type: string
        case:
          type: integer
          readOnly: true
        participant:
          type: string
        issued_at:
          type: string
          format: date-time
        received_on:
          type: string
          format: date
          nullable: true
        first_opened_at:
          type: string
          format: date-time
          nullable: true
        supersedes:
          type: string
          nullable: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        sha256:
          type: string
          description: Of the PDF.
        finding:
          type: object
          additionalProperties: {}
          nullable: true
          description: As the notice shows it.
        html:
          type: string
          readOnly: true
      required:
      - amount
      - case
      - finding
      - first_opened_at
      - html
      - issued_at
      - kind
      - number
      - participant
      - received_on
      - sha256
      - supersedes
      - title
  securitySchemes:
    token:
      type: http
      scheme: bearer
  responses:
    '400':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Bad input
    '401':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: No live token
    '404':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Not there, or not for you
    '429':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Too many requests
    '409':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Refused, with the reasons
    '415':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Not a type that it takes
    '422':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: The key is another request's
  parameters:
    Idempotency-Key:
      in: header
      name: Idempotency-Key
      schema:
        type: string
        pattern: ^[A-Za-z0-9_.:-]{1,200}$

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
          - discarded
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
      description: 'They add to the day, or replace the files that they restate. They
        are checked in the background. Read the upload until it is `ready` or `refused`.
        Roles: analyst.'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
  /api/uploads/{id}/again/:
    post:
      operationId: post_uploads_again
      description: 'Roles: analyst.'
      summary: Check an upload that is ready or refused again, against the day and
        the registers as they now are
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
              $ref: '#/components/schemas/UploadOptionsRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/uploads/{id}/discard/:
    post:
      operationId: post_uploads_discard
      description: 'Roles: analyst.'
      summary: Set aside an upload that has not been loaded
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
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
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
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
  /api/templates/{name}:
    get:
      operationId: get_templates
      summary: A blank file, such as `offers.csv`; or all, as `day-csv.zip` or `day-xlsx.zip`
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - templates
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
  /api/calendar/{month}/:
    get:
      operationId: list_calendar
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Each day of a month, loaded or not
      parameters:
      - in: path
        name: month
        schema:
          type: string
          pattern: ^[12]\d{3}-\d\d$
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
      - calendar
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStatusList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/versions/:
    get:
      operationId: list_days_versions
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The versions of a day's market data, newest first
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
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
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/schedules/:
    post:
      operationId: post_schedules
      description: 'They replace what is held for every day from `first` to `last`.
        A file that names a trader who is not a known participant is refused, as is
        one that leaves a day with fewer rows, unless `is_right`. Roles: analyst.'
      summary: Import intertie schedules
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - schedules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SchedulesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SchedulesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Imported'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
            - exported
            - settled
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
            - exported
            - settled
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
            - exported
            - settled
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/rerun/:
    post:
      operationId: post_cases_rerun
      description: 'Both tests are run on the day''s present data, with every value
        granted so far. The market control entity''s other cases on that day are rerun
        too. From: `finding`, `open`, `representations`, `review`. Roles: analyst.'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/dismiss/:
    post:
      operationId: post_cases_dismiss
      description: 'A large or unknown estimate goes to an approver to confirm. A
        dismissed case can be reopened until the deadline for a first notice. From:
        `finding`, `open`. Roles: analyst.'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/reopen/:
    post:
      operationId: post_cases_reopen
      description: 'The deadline for a first notice is unchanged. From: `dismissed`.
        Roles: analyst.'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/later-receipt/:
    post:
      operationId: post_cases_later_receipt
      description: 'Both deadlines are counted again from that day. Any pending draft
        is voided. From: `representations`, `review`, `decision_to_approve`. Roles:
        approver.'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/correction/:
    post:
      operationId: post_cases_correction
      description: 'It supersedes the latest notice, and both stay. It cannot raise
        the amount, add a failed hour or move a deadline. From: `representations`,
        `review`, `charged`, `exported`, `settled`, `reversed`, `discontinued`. Roles:
        analyst.'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/return/:
    post:
      operationId: post_cases_return
      description: 'The case goes back to the analyst. From: `dismissal_to_approve`,
        `first_notice_to_approve`, `decision_to_approve`, `representations`, `review`,
        `charged`, `exported`, `settled`, `reversed`, `discontinued`. Roles: approver.'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/adjustment/:
    post:
      operationId: post_cases_adjustment
      description: 'An adjustment is a notice. It cannot exceed the second notice;
        a charge of 0 is a reversal. Only its difference from what was billed is exported.
        From: `charged`, `exported`, `settled`, `reversed`. Roles: analyst.'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/reject-disagreement/:
    post:
      operationId: post_cases_reject_disagreement
      description: 'The participant gets your reasons in a notice, and the charge
        stands. From: `charged`, `exported`, `settled`. Roles: analyst.'
      summary: Reject the disagreement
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
              $ref: '#/components/schemas/RejectDisagreementRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/enter-disagreement/:
    post:
      operationId: post_cases_enter_disagreement
      description: 'It is on time, or not, by the day that it arrived. The participant
        gets a receipt. From: `charged`, `exported`, `settled`. Roles: settlements.'
      summary: Enter a disagreement that came by letter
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
              $ref: '#/components/schemas/EnterDisagreementRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EnterDisagreementRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/clear-flag/:
    post:
      operationId: post_cases_clear_flag
      description: 'The flag is cleared until the day''s assessment changes again.
        From: `charged`, `exported`, `settled`. Roles: approver.'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/assign/:
    post:
      operationId: post_cases_assign
      description: 'An unassigned case is on every analyst''s list. From: `finding`,
        `open`, `dismissal_to_approve`, `first_notice_to_approve`, `representations`,
        `review`, `decision_to_approve`, `charged`, `exported`, `settled`. Roles:
        manager.'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
  /api/batches/reject-disagreement/:
    post:
      operationId: post_batches_reject_disagreement
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Reject the disagreement
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRejectDisagreementRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/batches/enter-disagreement/:
    post:
      operationId: post_batches_enter_disagreement
      description: 'On all of the cases, or on none. Roles: settlements.'
      summary: Enter a disagreement that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchEnterDisagreementRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BatchEnterDisagreementRequest'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
  /api/registers/:
    get:
      operationId: list_registers
      description: 'Roles: analyst, approver, settlements, manager, auditor, administrator.'
      summary: The registers that you may read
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
      - registers
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRegisterList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/registers/{name}/rows/:
    get:
      operationId: list_registers_rows
      summary: A register's rows
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      - in: query
        name: 'on'
        schema:
          type: string
          format: date
        description: Only the rows that bear on this dispatch day.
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
        name: q
        schema:
          type: string
        description: Text in any column.
      tags:
      - registers
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRegisterRowList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/registers/{name}/export.csv:
    get:
      operationId: get_registers_export_csv
      summary: A register, as its import reads it
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - registers
      security:
      - token: []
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
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/registers/{name}/imports/:
    post:
      operationId: post_registers_imports
      summary: Check a file, and learn what it would change
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - registers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegisterImportRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RegisterImportRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterPreview'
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
        '503':
          $ref: '#/components/responses/503'
  /api/registers/{name}/imports/{id}/confirm/:
    post:
      operationId: post_registers_imports_confirm
      summary: Import a file that was checked
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - registers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegisterConfirmationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterVersion'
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
        '503':
          $ref: '#/components/responses/503'
  /api/names/:
    get:
      operationId: list_names
      description: 'Roles: analyst, approver, manager, auditor, administrator.'
      summary: The current names, each with its old ones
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
      - names
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNameList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/names/correct/:
    post:
      operationId: post_names_correct
      description: 'Roles: analyst, administrator.'
      summary: Correct a name. For a participant with users or notices, more than
        its spelling needs a second person
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameCorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameOutcome'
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
        '503':
          $ref: '#/components/responses/503'
  /api/names/merge/:
    post:
      operationId: post_names_merge
      description: 'Roles: analyst, administrator.'
      summary: Propose that a duplicate be merged into the name that stays
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameMergeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameOutcome'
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
        '503':
          $ref: '#/components/responses/503'
  /api/names/remove/:
    post:
      operationId: post_names_remove
      description: 'Roles: analyst, administrator.'
      summary: Remove a participant, or an old name, that nothing uses
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameRemovalRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameOutcome'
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
        '503':
          $ref: '#/components/responses/503'
  /api/names/proposals/:
    get:
      operationId: list_names_proposals
      description: 'Roles: analyst, approver, manager, auditor, administrator.'
      summary: The changes of name that need, or needed, a second person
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
      - names
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNameProposalList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/names/proposals/{id}/approve/:
    post:
      operationId: post_names_proposals_approve
      description: 'Roles: approver, manager, administrator.'
      summary: Approve someone else's proposal, which takes effect at once
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameDecisionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameProposal'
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
        '503':
          $ref: '#/components/responses/503'
  /api/names/proposals/{id}/reject/:
    post:
      operationId: post_names_proposals_reject
      summary: Reject a proposal, or take back your own
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameDecisionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameProposal'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/versions/:
    get:
      operationId: list_reference_values_versions
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Every registered version, in order of its first dispatch day
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - quantity
          - level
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
        name: resource
        schema:
          type: string
          maxLength: 200
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceVersionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/hours/{day}/{resource}/:
    get:
      operationId: list_reference_values_hours
      description: 'A row with no `quantity_mw` is a gap. Roles: analyst, approver,
        manager, auditor.'
      summary: How each hour's reference quantity is reached on a day
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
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
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceHourList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/proposals/:
    get:
      operationId: list_reference_values_proposals
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Proposals of versions, newest first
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
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceProposalList'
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
      operationId: post_reference_values_proposals
      description: 'Nothing changes until it has been proposed, and an approver has
        registered it. Roles: analyst.'
      summary: Preview a file of reference quantities or level curves
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewReferenceProposalRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewReferenceProposalRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/proposals/{id}/:
    get:
      operationId: get_reference_values_proposals
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A proposal, with what it would change
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/proposals/{id}/propose/:
    post:
      operationId: post_reference_values_proposals_propose
      description: 'Roles: analyst.'
      summary: Propose what was previewed
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceProposeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/proposals/{id}/register/:
    post:
      operationId: post_reference_values_proposals_register
      description: 'Roles: approver.'
      summary: Register a proposal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceRegisterRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/proposals/{id}/return/:
    post:
      operationId: post_reference_values_proposals_return
      description: 'Roles: approver.'
      summary: Return a proposal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceSendBackRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/proposals/{id}/withdraw/:
    post:
      operationId: post_reference_values_proposals_withdraw
      description: 'Roles: analyst.'
      summary: Withdraw a proposal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceWithdrawRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/temperatures/:
    post:
      operationId: post_reference_values_temperatures
      description: 'Roles: analyst.'
      summary: Import temperatures
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceImport'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/series/:
    post:
      operationId: post_reference_values_series
      description: 'Roles: analyst.'
      summary: Import hourly series
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceImport'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/imports/:
    get:
      operationId: list_reference_values_imports
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Changes to outages, temperatures, series and versions, newest first,
        with the findings that each closed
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
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceImportList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/imports/{id}/:
    get:
      operationId: get_reference_values_imports
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A change, with what it did. Read it until `waiting` is 0
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceImport'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/hours/{day}/{resource}/:
    get:
      operationId: list_portal_reference_values_hours
      summary: How each hour's reference quantity is reached, on a day on which you
        held the resource
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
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
      - in: path
        name: resource
        schema:
          type: string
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
                $ref: '#/components/schemas/PaginatedReferenceHourList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/quantities.csv:
    get:
      operationId: get_reference_values_quantities_csv
      summary: All reference quantities
      tags:
      - reference_values
      security:
      - token: []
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
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/quantities.csv:
    get:
      operationId: get_portal_reference_values_quantities_csv
      summary: Your reference quantities
      tags:
      - portal
      security:
      - token: []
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
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/levels.csv:
    get:
      operationId: get_reference_values_levels_csv
      summary: All reference levels
      tags:
      - reference_values
      security:
      - token: []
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
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/levels.csv:
    get:
      operationId: get_portal_reference_values_levels_csv
      summary: Your reference levels
      tags:
      - portal
      security:
      - token: []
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
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/requests/:
    get:
      operationId: list_reference_values_requests
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Participants' requests for changes, newest first, with their reviews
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
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeRequestList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/requests/{id}/files/{file_id}/:
    get:
      operationId: get_reference_values_requests_files
      summary: A document of a request, or a reviewer's report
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
      - reference_values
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
  /api/reference-values/requests/{id}/refuse/:
    post:
      operationId: post_reference_values_requests_refuse
      description: 'Roles: approver.'
      summary: Refuse the request
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeRequestRefuseRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/requests/{id}/assign/:
    post:
      operationId: post_reference_values_requests_assign
      description: 'Roles: analyst, approver.'
      summary: Assign a reviewer
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeRequestAssignRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/requests/{id}/report/:
    post:
      operationId: post_reference_values_requests_report
      description: 'Roles: analyst, approver.'
      summary: Record the reviewer's report
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeRequestReportRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeRequestReportRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/requests/{id}/outcome/:
    post:
      operationId: post_reference_values_requests_outcome
      description: 'Roles: approver.'
      summary: Record the review's outcome
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeRequestOutcomeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/requests/:
    get:
      operationId: list_portal_reference_values_requests
      summary: Your requests for changes to reference values, newest first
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
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeRequestList'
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
      operationId: post_portal_reference_values_requests
      summary: Ask for a change to a reference value of yours
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewChangeRequestRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewChangeRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/requests/{id}/files/{file_id}/:
    get:
      operationId: get_portal_reference_values_requests_files
      summary: A document of a request, or a reviewer's report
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
  /api/portal/reference-values/requests/{id}/review/:
    post:
      operationId: post_portal_reference_values_requests_review
      summary: Ask for independent review of the answer to your request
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
              $ref: '#/components/schemas/NewReviewRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewReviewRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/reviews/:
    post:
      operationId: post_portal_reference_values_reviews
      summary: Ask for independent review of a reference value of yours that is in
        force
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewReviewOfRegisteredRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewReviewOfRegisteredRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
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
        '503':
          $ref: '#/components/responses/503'
  /api/designations/:
    get:
      operationId: list_designations
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Decisions on designations, in the order in which they take effect
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
      - in: query
        name: name
        schema:
          type: string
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
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDesignationList'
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
      operationId: post_designations
      description: 'With no date it takes effect as soon as the rules allow. Roles:
        manager.'
      summary: Decide on a designation, and publish it
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignationRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignationMade'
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
        '503':
          $ref: '#/components/responses/503'
  /api/designations/reviews/:
    get:
      operationId: list_designations_reviews
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Each area and zone against each criterion, now, with what is proposed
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
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDesignationReviewList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/designations/set-aside/:
    post:
      operationId: post_designations_set_aside
      description: 'Roles: manager.'
      summary: Set a proposal aside for a time
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetProposalAsideRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SetAside'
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
        '503':
          $ref: '#/components/responses/503'
  /api/designations/following/:
    get:
      operationId: get_designations_following
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Whether dynamic areas follow the rule by themselves
      tags:
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Following'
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
      operationId: post_designations_following
      description: 'Roles: manager.'
      summary: Set whether dynamic areas follow the rule by themselves
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetFollowingRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Following'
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
        '503':
          $ref: '#/components/responses/503'
  /api/designations/shadow-prices/:
    get:
      operationId: list_designations_shadow_prices
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The days whose shadow prices are loaded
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
        name: market
        schema:
          type: string
          enum:
          - DAM
          - PD
          - RTM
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
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBindingDayList'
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
      operationId: post_designations_shadow_prices
      description: 'Roles: analyst.'
      summary: 'Load shadow prices: all of them, or none'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadShadowPricesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LoadShadowPricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShadowPricesLoaded'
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
        '503':
          $ref: '#/components/responses/503'
  /api/designations/publish/:
    post:
      operationId: post_designations_publish
      description: 'For `nca` that is the yearly review. Roles: manager.'
      summary: Publish a report on designations as it stands
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublishDesignationsRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bulletin'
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
        '503':
          $ref: '#/components/responses/503'
  /api/designations/global/{month}/publish/:
    post:
      operationId: post_designations_global_publish
      description: 'Roles: manager.'
      summary: Publish a month's hours of global market power
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: month
        schema:
          type: string
          pattern: ^[12]\d{3}-\d\d$
        required: true
      tags:
      - designations
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bulletin'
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
        '503':
          $ref: '#/components/responses/503'
  /api/public/designations/:
    get:
      operationId: list_public_designations
      summary: The published reports on designations and global market power, with
        every version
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
      - in: query
        name: report
        schema:
          type: string
        description: 'Its beginning will do: `dca`, `global-2026`.'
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
                $ref: '#/components/schemas/PaginatedBulletinList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/public/designations/{report}/v{version}.pdf:
    get:
      operationId: get_public_designations_pdf
      summary: A published report on designations
      parameters:
      - in: path
        name: report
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
  /api/public/designations/{report}/v{version}.csv:
    get:
      operationId: get_public_designations_csv
      summary: A published report on designations
      parameters:
      - in: path
        name: report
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
  /api/settlement/due/:
    get:
      operationId: list_settlement_due
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: The charges and credits that wait to be exported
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
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDueList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/settlement/batches/:
    get:
      operationId: list_settlement_batches
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: Settlement batches, newest first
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
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSettlementBatchList'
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
      operationId: post_settlement_batches
      description: 'All of the cases go into it, or none is made. Roles: settlements.'
      summary: Export charges and credits as a settlement batch
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - settlement
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExportRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementBatch'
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
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/batches/{id}/:
    get:
      operationId: get_settlement_batches
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: One settlement batch, with its lines and their statements
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementBatch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/settlement/batches/{id}.csv:
    get:
      operationId: get_settlement_batches_csv
      summary: A settlement batch's file
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      security:
      - token: []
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
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/settlement/batches/{id}/void/:
    post:
      operationId: post_settlement_batches_void
      description: 'Roles: settlements.'
      summary: Void a settlement batch that was rejected
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VoidRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VoidedBatch'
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
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/batches/{id}/statement/:
    post:
      operationId: post_settlement_batches_statement
      description: '`amounts` has what the statement shows for each case that it carries.
        Roles: settlements.'
      summary: Record one statement for a settlement batch
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchStatementRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementBatch'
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
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/statements/{id}/correct/:
    post:
      operationId: post_settlement_statements_correct
      description: 'Roles: settlements.'
      summary: Correct a statement that was recorded wrongly
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StatementCorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Posting'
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
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/reconciliation/:
    get:
      operationId: list_settlement_reconciliation
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: Each charged case's notice against its settlement batches and statements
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
        name: differs
        schema:
          type: string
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
      tags:
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReconciledList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/postings/:
    get:
      operationId: list_cases_postings
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: A case's charges and credits, each with its settlement batch and statements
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
                $ref: '#/components/schemas/PaginatedPostingList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/statement/:
    post:
      operationId: post_cases_statement
      description: 'A further one can be recorded while there is a difference. Roles:
        settlements.'
      summary: Record a statement for one of a case's postings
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
              $ref: '#/components/schemas/NewStatementRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Posting'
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
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/disagreements/:
    get:
      operationId: list_cases_disagreements
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: A case's notices of disagreement, each with its answer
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
                $ref: '#/components/schemas/PaginatedFollowedList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/statements/:
    get:
      operationId: list_portal_cases_statements
      summary: The settlement statements that carried a case's charge, or its credit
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
                $ref: '#/components/schemas/PaginatedToldStatementList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/disagreements/:
    get:
      operationId: list_portal_cases_disagreements
      summary: Your notices of disagreement on a case, each with its answer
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
                $ref: '#/components/schemas/PaginatedFollowedList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/disagreements/:
    post:
      operationId: post_portal_disagreements
      description: For submitters. All must be on time, and to the same participant.
        With attachments, send `cases` as JSON.
      summary: File one notice of disagreement with several charges
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JointDisagreementRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/JointDisagreementRequest'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
        '503':
          $ref: '#/components/responses/503'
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
          description: The charge as adjusted, $. The new total, not the credit. On
            a flagged case, leave it empty to take off the credit due.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case. Up to 20,000 characters.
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
        is_answer:
          type: boolean
          description: True if it answers this case's open question.
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
      required:
      - case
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
            case. Up to 20,000 characters.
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
          description: Reasons. Printed in the notice. Up to 20,000 characters.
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
    BatchEnterDisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: What it says. The participant sees this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: A copy of the letter.
      required:
      - attachments
      - cases
      - received_on
      - text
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
          description: The participant's consent to moving the deadline for a decision.
            Who gave it, when and how. The participant sees this. Without it, the
            deadline for a decision stays.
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
    BatchRejectDisagreementRequest:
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
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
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
          description: Answer to the representations. Printed in the notice. Up to
            20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchStatementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amounts:
          type: array
          items:
            $ref: '#/components/schemas/StatedAmountRequest'
        reference:
          type: string
          minLength: 1
          description: Statement. Its name or number. Participants see it in the portal.
          maxLength: 200
        dated:
          type: string
          format: date
          description: Date of the statement. The time for a disagreement runs from
            this day.
      required:
      - amounts
      - dated
      - reference
      additionalProperties: false
    BindingDay:
      type: object
      properties:
        day:
          type: string
          format: date
        market:
          type: string
        hours_covered:
          type: integer
          description: How many of the day's hours are known.
        unknown_hours:
          type: array
          items:
            type: integer
          description: Those that no file gives.
        file:
          type: string
          description: The last file that gave any hour.
        loaded_at:
          type: string
          format: date-time
      required:
      - day
      - file
      - hours_covered
      - loaded_at
      - market
      - unknown_hours
    Bulletin:
      type: object
      properties:
        report:
          type: string
          description: A kind of designation, or a month such as `global-2026-06`.
        version:
          type: integer
        posted_at:
          type: string
          format: date-time
        title:
          type: string
        content:
          type: object
          additionalProperties: {}
          description: 'All that the report says: see the manual''s page on designations.'
      required:
      - content
      - posted_at
      - report
      - title
      - version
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
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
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
          - exported
          - settled
          - reversed
          - discontinued
          - lapsed
          type: string
          x-spec-enum-id: 3085bd040ba11104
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
          x-spec-enum-id: 0145bf3e4c82207f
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
          description: The next deadline.
        first_notice_by:
          type: string
          format: date
          nullable: true
        apply_by:
          type: string
          format: date
          nullable: true
        billed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Charges less credits, in settlement batches that stand.
        stated_on:
          type: string
          format: date
          nullable: true
          description: The first statement that carried the charge.
        next_step:
          allOf:
          - $ref: '#/components/schemas/NextStep'
          nullable: true
          readOnly: true
      required:
      - accepts_disagreement
      - amount
      - answer_by
      - apply_by
      - assignee
      - awaits_information
      - billed
      - charge
      - control_entity
      - current_notice
      - deadline
      - decision_by
      - decision_notice
      - disagree_by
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
      - stated_on
      - subject
      - version
      - waived
    CaseToExportRequest:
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
        stale:
          type: boolean
          description: Issuing needs `stale_acknowledged`. Read `changes` first.
      required:
      - late_submission
      - no_activated_user
      - received_after_limit
      - simulation_gap
      - stale
    ChangeRequest:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        participant:
          type: string
        resource:
          type: string
        kind:
          type: string
        product:
          type: string
        market:
          type: string
        ground:
          type: string
        starts:
          type: string
          format: date
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        at:
          type: string
          format: date-time
        limit:
          type: object
          additionalProperties: {}
          nullable: true
          description: For reporting a change in capability.
        is_late:
          type: boolean
        state:
          type: string
        values:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceVersion'
          readOnly: true
          description: Those that are proposed, or were registered.
        refusal:
          type: string
        reviews:
          type: array
          items:
            $ref: '#/components/schemas/IndependentReview'
      required:
      - at
      - attachments
      - ground
      - id
      - is_late
      - kind
      - limit
      - market
      - participant
      - product
      - reference
      - refusal
      - resource
      - reviews
      - starts
      - state
      - text
      - values
    ChangeRequestAssignRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reviewer:
          type: string
          minLength: 1
          description: The person or firm, from the roster.
          maxLength: 200
        statement:
          type: string
          minLength: 1
          description: Statement of the matters to be reviewed. The participant reads
            it. Up to 20,000 characters.
          maxLength: 20000
      required:
      - reviewer
      - statement
      additionalProperties: false
    ChangeRequestOutcomeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        outcome:
          enum:
          - upheld
          - change
          - rejected
          type: string
          x-spec-enum-id: cea9bad196a6f7d5
        rejection:
          enum:
          - factual_error
          - not_addressed
          - out_of_scope
          - against_rules
          - no_reasons
          - ''
          type: string
          x-spec-enum-id: 8d215f6404e9e572
          description: The ground for rejecting it. A finding must be adopted unless
            one of these applies.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Say which findings are adopted, and which not. The
            participant reads this. Up to 20,000 characters.
          maxLength: 20000
      required:
      - outcome
      - reasons
      additionalProperties: false
    ChangeRequestRefuseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Reasons. The participant reads them. Up to 20,000 characters.
          maxLength: 20000
      required:
      - reasons
      additionalProperties: false
    ChangeRequestReportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        received_on:
          type: string
          format: date
          description: The report was received on.
        findings:
          type: string
          minLength: 1
          description: Its findings, in brief. The participant reads this, and the
            report. Up to 20,000 characters.
          maxLength: 20000
        report:
          type: array
          items:
            type: string
            format: binary
          description: The report. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to
            25 MB each.
      required:
      - findings
      - received_on
      additionalProperties: false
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
    ContestedRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
      required:
      - case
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
    DayFile:
      type: object
      properties:
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
        upload:
          type: integer
        original:
          type: integer
          description: The upload's file that it is, or is in.
      required:
      - name
      - original
      - sha256
      - size
      - upload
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
          description: A notice issued later is received after the deadline.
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
    Designation:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          type: string
          x-spec-enum-id: fa08bcbf2e9a54a4
        name:
          type: string
        action:
          enum:
          - designate
          - renew
          - update
          - remove
          type: string
          x-spec-enum-id: 4087417dac02955c
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
          description: Null if it followed the rule.
        published_at:
          type: string
          format: date-time
        effective_on:
          type: string
          format: date
        effective_hour:
          type: integer
          description: Hour ending, EST.
        criteria:
          type: string
        grounds:
          type: string
        particulars:
          type: object
          additionalProperties: {}
          description: The members, constraints and binding hours, as published.
        version:
          type: integer
          description: Of the public report that first had it.
      required:
      - action
      - by
      - criteria
      - effective_hour
      - effective_on
      - grounds
      - id
      - kind
      - name
      - particulars
      - published_at
      - version
    DesignationMade:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          type: string
          x-spec-enum-id: fa08bcbf2e9a54a4
        name:
          type: string
        action:
          enum:
          - designate
          - renew
          - update
          - remove
          type: string
          x-spec-enum-id: 4087417dac02955c
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
          description: Null if it followed the rule.
        published_at:
          type: string
          format: date-time
        effective_on:
          type: string
          format: date
        effective_hour:
          type: integer
          description: Hour ending, EST.
        criteria:
          type: string
        grounds:
          type: string
        particulars:
          type: object
          additionalProperties: {}
          description: The members, constraints and binding hours, as published.
        version:
          type: integer
          description: Of the public report that first had it.
        cautions:
          type: array
          items:
            type: string
          readOnly: true
          description: What looks like a slip. Another decision puts it right.
      required:
      - action
      - by
      - cautions
      - criteria
      - effective_hour
      - effective_on
      - grounds
      - id
      - kind
      - name
      - particulars
      - published_at
      - version
    DesignationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Of the area or zone.
          maxLength: 200
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          type: string
          x-spec-enum-id: fa08bcbf2e9a54a4
        action:
          enum:
          - designate
          - renew
          - update
          - remove
          type: string
          x-spec-enum-id: 4087417dac02955c
        dropped:
          type: array
          items:
            type: string
            minLength: 1
          description: Members to drop.
        renamed:
          type: string
          description: 'New names. Of members or constraints, one a line: old name
            = new name.'
          maxLength: 20000
        grounds:
          type: string
          description: Grounds. They are published.
          maxLength: 20000
        effective_on:
          type: string
          format: date
          nullable: true
          description: Takes effect on.
        effective_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: From hour. Hour ending, EST.
        published_at:
          type: string
          format: date-time
          nullable: true
          description: First published elsewhere at. Only for a decision that was
            made public before it was entered here. Toronto time. Notice runs from
            then, and loaded days are assessed again.
      required:
      - action
      - kind
      - name
      additionalProperties: false
    DesignationReview:
      type: object
      properties:
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          type: string
          x-spec-enum-id: fa08bcbf2e9a54a4
        name:
          type: string
        is_in_force:
          type: boolean
        is_met:
          type: boolean
          nullable: true
          description: Null if missing evidence could decide it.
        finding:
          type: string
        proposal:
          enum:
          - designate
          - renew
          - update
          - remove
          - null
          type: string
          x-spec-enum-id: 4087417dac02955c
          nullable: true
      required:
      - finding
      - is_in_force
      - is_met
      - kind
      - name
      - proposal
    DisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Why you disagree. Say which figures are wrong, and what the
            charge should be. Up to 20,000 characters.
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
          description: Reasons. Printed in the notice. Up to 20,000 characters.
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
        changes:
          type: object
          additionalProperties: {}
          nullable: true
          description: 'If the case is stale: how the day''s latest assessment differs.'
      required:
      - amount
      - at
      - by
      - cautions
      - changes
      - comment
      - finding
      - id
      - kind
    Due:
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
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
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
          - exported
          - settled
          - reversed
          - discontinued
          - lapsed
          type: string
          x-spec-enum-id: 3085bd040ba11104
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
          x-spec-enum-id: 0145bf3e4c82207f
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
          description: The next deadline.
        first_notice_by:
          type: string
          format: date
          nullable: true
        apply_by:
          type: string
          format: date
          nullable: true
        billed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Charges less credits, in settlement batches that stand.
        stated_on:
          type: string
          format: date
          nullable: true
          description: The first statement that carried the charge.
        next_step:
          allOf:
          - $ref: '#/components/schemas/NextStep'
          nullable: true
          readOnly: true
        to_export:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Negative for a credit.
      required:
      - accepts_disagreement
      - amount
      - answer_by
      - apply_by
      - assignee
      - awaits_information
      - billed
      - charge
      - control_entity
      - current_notice
      - deadline
      - decision_by
      - decision_notice
      - disagree_by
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
      - stated_on
      - subject
      - to_export
      - version
      - waived
    EnterDisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: What it says. The participant sees this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: A copy of the letter.
      required:
      - attachments
      - received_on
      - seen
      - text
      additionalProperties: false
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
    ExportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/CaseToExportRequest'
      required:
      - cases
      additionalProperties: false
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
          description: The participant's consent to moving the deadline for a decision.
            Who gave it, when and how. The participant sees this. Without it, the
            deadline for a decision stays.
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
          x-spec-enum-id: 0145bf3e4c82207f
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
    Followed:
      type: object
      properties:
        submission:
          type: integer
        received_on:
          type: string
          format: date
        text:
          type: string
        outcome:
          enum:
          - open
          - upheld
          - rejected
          type: string
          x-spec-enum-id: 81a4ca9735796dd9
        answer:
          type: string
          nullable: true
        reasons:
          type: string
          nullable: true
      required:
      - answer
      - outcome
      - reasons
      - received_on
      - submission
      - text
    Following:
      type: object
      properties:
        is_on:
          type: boolean
      required:
      - is_on
    HourlyFileRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        file:
          type: string
          format: binary
          description: File. CSV or XLSX.
      required:
      - file
      additionalProperties: false
    ImportEffect:
      type: object
      properties:
        case:
          type: integer
        subject:
          type: string
        day:
          type: string
          format: date
        what:
          type: string
          description: '`closed`, `found`, `changed`, `stale` or `undecided`.'
        tickets:
          type: array
          items:
            type: string
      required:
      - case
      - day
      - subject
      - tickets
      - what
    ImportOutcome:
      type: object
      properties:
        days:
          type: integer
          description: The loaded days that it affects.
        waiting:
          type: integer
          description: How many of them are still to be assessed again.
        counts:
          type: object
          additionalProperties:
            type: integer
        effects:
          type: array
          items:
            $ref: '#/components/schemas/ImportEffect'
      required:
      - counts
      - days
      - effects
      - waiting
    Imported:
      type: object
      properties:
        first:
          type: string
          format: date
        last:
          type: string
          format: date
      required:
      - first
      - last
    IndependentReview:
      type: object
      properties:
        topic:
          type: string
        stage:
          type: string
        reviewer:
          type: string
        findings:
          type: string
        reports:
          type: array
          items:
            $ref: '#/components/schemas/File'
        dispute_by:
          type: string
          format: date
          nullable: true
        outcome:
          type: string
        reasons:
          type: string
      required:
      - dispute_by
      - findings
      - outcome
      - reasons
      - reports
      - reviewer
      - stage
      - topic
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
        answered_on:
          type: string
          format: date
          nullable: true
      required:
      - answered_on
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
          description: I accept that it will count as received after the deadline.
        simulation_gap_acknowledged:
          type: boolean
          description: I have seen that the as-offered simulation is far from the
            LMP.
        stale_acknowledged:
          type: boolean
          description: I have read what has changed since the case was last rerun,
            and still discontinue it.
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
    JointDisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/ContestedRequest'
        text:
          type: string
          minLength: 1
          description: Why you disagree. Say which figures are wrong, and what the
            charge should be. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
      required:
      - cases
      - text
      additionalProperties: false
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
        is_answer:
          type: boolean
          description: Whether it answers the open question. By default it does if
            it came later.
        text:
          type: string
          minLength: 1
          description: Your representations. Say what happened, and why the finding
            is wrong or too high. Up to 20,000 characters.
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
    LoadShadowPricesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        sources:
          type: array
          items:
            type: string
            format: binary
          description: Shadow prices. The IESO's day-ahead and real-time reports (XML),
            CSV files, or zips of them.
      required:
      - sources
      additionalProperties: false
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
    Name:
      type: object
      properties:
        name:
          type: string
        is_participant:
          type: boolean
        is_control_entity:
          type: boolean
        old_names:
          type: array
          items:
            type: string
      required:
      - is_control_entity
      - is_participant
      - name
      - old_names
    NameCorrectionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Present name.
        new_name:
          type: string
          minLength: 1
          description: Right name.
          maxLength: 200
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the log.
          maxLength: 20000
      required:
      - name
      - new_name
      - reason
      additionalProperties: false
    NameDecisionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          description: Reason. Kept in the log.
          maxLength: 20000
      additionalProperties: false
    NameMergeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Duplicate. It becomes an old name.
        new_name:
          type: string
          minLength: 1
          description: Name that stays.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the log.
          maxLength: 20000
      required:
      - name
      - new_name
      - reason
      additionalProperties: false
    NameOutcome:
      type: object
      properties:
        proposal:
          allOf:
          - $ref: '#/components/schemas/NameProposal'
          nullable: true
          description: Null if it is done, and needs no second person.
      required:
      - proposal
    NameProposal:
      type: object
      properties:
        id:
          type: integer
        kind:
          type: string
          description: '`correction` or `merge`.'
        name:
          type: string
        new_name:
          type: string
        reason:
          type: string
        by:
          type: string
        at:
          type: string
          format: date-time
        state:
          type: string
          description: '`waiting`, `approved` or `rejected`.'
      required:
      - at
      - by
      - id
      - kind
      - name
      - new_name
      - reason
      - state
    NameRemovalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Name.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the log.
          maxLength: 20000
      required:
      - name
      - reason
      additionalProperties: false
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
          description: I accept that it will count as received after the deadline.
        simulation_gap_acknowledged:
          type: boolean
          description: I have seen that the as-offered simulation is far from the
            LMP.
        stale_acknowledged:
          type: boolean
          description: I have read what has changed since the case was last rerun,
            and still discontinue it.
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
    NewChangeRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        resource:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - quantity
          - level
          type: string
          x-spec-enum-id: 94870a1ef10b03b0
          description: Which value.
        product:
          enum:
          - ENERGY
          - 10S
          - 10N
          - 30R
          type: string
          x-spec-enum-id: d70f12ff5c5000dd
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        ground:
          enum:
          - capability
          - accuracy
          - method
          type: string
          x-spec-enum-id: 79dfae9af7dd9424
          description: Why it should change.
        starts:
          type: string
          format: date
          description: From which day. For a change in capability, the day that it
            took effect.
        text:
          type: string
          minLength: 1
          description: The values that you ask for, and why. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
      required:
      - ground
      - kind
      - product
      - resource
      - starts
      - text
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
            is wrong or too high. Up to 20,000 characters.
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
    NewReferenceProposalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        kind:
          enum:
          - quantity
          - level
          type: string
          x-spec-enum-id: 94870a1ef10b03b0
        request:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: The participant's request that it answers.
        file:
          type: string
          format: binary
          description: File. CSV or XLSX.
        starts:
          type: string
          format: date
          nullable: true
          description: First dispatch day. For rows that give none.
      required:
      - file
      - kind
      additionalProperties: false
    NewReviewOfRegisteredRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        resource:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - quantity
          - level
          type: string
          x-spec-enum-id: 94870a1ef10b03b0
          description: Which value.
        product:
          enum:
          - ENERGY
          - 10S
          - 10N
          - 30R
          type: string
          x-spec-enum-id: d70f12ff5c5000dd
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        topic:
          enum:
          - quantity_method
          - material
          - cost_eligibility
          - cost_amount
          - opportunity_cost
          type: string
          x-spec-enum-id: fd751521186e7b2c
          description: What is to be reviewed.
        text:
          type: string
          minLength: 1
          description: What you disagree with, and why. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
      required:
      - kind
      - product
      - resource
      - text
      - topic
      additionalProperties: false
    NewReviewRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        topic:
          enum:
          - quantity_method
          - material
          - cost_eligibility
          - cost_amount
          - opportunity_cost
          type: string
          x-spec-enum-id: fd751521186e7b2c
          description: What is to be reviewed.
        text:
          type: string
          minLength: 1
          description: What you disagree with, and why. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
      required:
      - text
      - topic
      additionalProperties: false
    NewStatementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reference:
          type: string
          minLength: 1
          description: Statement. Its name or number. Participants see it in the portal.
          maxLength: 200
        dated:
          type: string
          format: date
          description: Date of the statement. The time for a disagreement runs from
            this day.
        amount:
          type: string
          minLength: 1
          description: Amount on the statement, $. Copy it from the statement. A credit
            is negative.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        posting:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: What it carried.
      required:
      - amount
      - dated
      - posting
      - reference
      - seen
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
        is_answer:
          type: boolean
          description: False keeps an open question open.
        text:
          type: string
          minLength: 1
          description: Your representations. Say what happened, and why the finding
            is wrong or too high. Up to 20,000 characters.
          maxLength: 20000
      required:
      - text
      additionalProperties: false
    NewUploadRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        dispatch_day:
          type: string
          format: date
          nullable: true
          description: Dispatch day. Needed only if no day.toml, IESO report or name
            of a zip gives it.
        afresh:
          type: boolean
          description: Start the day afresh. Drops the files that the day has, instead
            of adding to them. Earlier versions stay on record.
        given:
          type: array
          items:
            type: string
            format: binary
          description: The day's files. Loose files or zips, all for one day; up to
            2 GB in all.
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
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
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
      - accepts_disagreement
      - accepts_submissions
      - amount
      - amount_label
      - answer_by
      - awaits_information
      - current_notice
      - decision_by
      - decision_notice
      - disagree_by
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
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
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
          nullable: true
          description: What a request may ask for, if there can be any.
      required:
      - accepts_disagreement
      - accepts_submissions
      - amount
      - amount_label
      - answer_by
      - awaits_information
      - current_notice
      - decision_by
      - decision_notice
      - disagree_by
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
    PaginatedBindingDayList:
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
            $ref: '#/components/schemas/BindingDay'
    PaginatedBulletinList:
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
            $ref: '#/components/schemas/Bulletin'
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
    PaginatedChangeRequestList:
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
            $ref: '#/components/schemas/ChangeRequest'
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
    PaginatedDesignationList:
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
            $ref: '#/components/schemas/Designation'
    PaginatedDesignationReviewList:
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
            $ref: '#/components/schemas/DesignationReview'
    PaginatedDueList:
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
            $ref: '#/components/schemas/Due'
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
    PaginatedFollowedList:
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
            $ref: '#/components/schemas/Followed'
    PaginatedNameList:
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
            $ref: '#/components/schemas/Name'
    PaginatedNameProposalList:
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
            $ref: '#/components/schemas/NameProposal'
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
    PaginatedPostingList:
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
            $ref: '#/components/schemas/Posting'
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
    PaginatedReconciledList:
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
            $ref: '#/components/schemas/Reconciled'
    PaginatedReferenceHourList:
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
            $ref: '#/components/schemas/ReferenceHour'
    PaginatedReferenceImportList:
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
            $ref: '#/components/schemas/ReferenceImport'
    PaginatedReferenceProposalList:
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
            $ref: '#/components/schemas/ReferenceProposal'
    PaginatedReferenceVersionList:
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
            $ref: '#/components/schemas/ReferenceVersion'
    PaginatedRegisterList:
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
            $ref: '#/components/schemas/Register'
    PaginatedRegisterRowList:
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
            $ref: '#/components/schemas/RegisterRow'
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
    PaginatedSettlementBatchList:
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
            $ref: '#/components/schemas/SettlementBatch'
    PaginatedStatusList:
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
            $ref: '#/components/schemas/Status'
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
    PaginatedToldStatementList:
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
            $ref: '#/components/schemas/ToldStatement'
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
    PaginatedVersionList:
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
            $ref: '#/components/schemas/Version'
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
    Part:
      type: object
      properties:
        market:
          type: string
        product:
          type: string
          description: Or a kind of make-whole payment.
        charge_type:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
      required:
      - amount
      - charge_type
      - market
      - product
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
    Posting:
      type: object
      properties:
        id:
          type: integer
        batch:
          type: integer
        is_voided:
          type: boolean
        case:
          type: integer
        reference:
          type: string
        notice:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Negative for a credit.
        parts:
          type: array
          items:
            $ref: '#/components/schemas/Part'
        statements:
          type: array
          items:
            $ref: '#/components/schemas/Statement'
          description: Those that stand.
        difference:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: The statements less the amount; 0 until there is one.
      required:
      - amount
      - batch
      - case
      - difference
      - id
      - is_voided
      - notice
      - parts
      - reference
      - statements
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
          description: Filled-in files. The CSV or XLSX files, or the zip with them
            in it.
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
    PublishDesignationsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          type: string
          x-spec-enum-id: fa08bcbf2e9a54a4
      required:
      - kind
      additionalProperties: false
    PublishRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        explanation:
          type: string
          description: 'Public explanation. What is corrected, and why. It is published:
            name no participant and no amount. Up to 20,000 characters.'
          maxLength: 20000
      additionalProperties: false
    Reconciled:
      type: object
      properties:
        case:
          type: integer
        reference:
          type: string
        participant:
          type: string
        noticed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: The second notice, as adjusted.
        exported:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        stated:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        to_export:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        awaiting_statement:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        difference:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Stated, awaited and to export, less the notice.
      required:
      - awaiting_statement
      - case
      - difference
      - exported
      - noticed
      - participant
      - reference
      - stated
      - to_export
    ReferenceChange:
      type: object
      properties:
        version:
          $ref: '#/components/schemas/ReferenceVersion'
        until:
          type: string
          format: date
          nullable: true
        before:
          allOf:
          - $ref: '#/components/schemas/ReferenceVersion'
          nullable: true
        cautions:
          type: array
          items:
            type: string
      required:
      - before
      - cautions
      - until
      - version
    ReferenceHour:
      type: object
      properties:
        market:
          type: string
        hour:
          type: string
        resource:
          type: string
        product:
          type: string
        version:
          type: string
        starts:
          type: string
        basis:
          type: string
        before_outages_mw:
          type: string
        unavailable_mw:
          type: string
        tickets:
          type: string
        treatment:
          type: string
        quantity_mw:
          type: string
    ReferenceImport:
      type: object
      properties:
        id:
          type: integer
        title:
          type: string
        summary:
          type: string
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        at:
          type: string
          format: date-time
        outcome:
          allOf:
          - $ref: '#/components/schemas/ImportOutcome'
          readOnly: true
      required:
      - at
      - by
      - id
      - outcome
      - summary
      - title
    ReferencePreview:
      type: object
      properties:
        changes:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceChange'
        unchanged:
          type: integer
        days:
          type: array
          items:
            type: string
            format: date
          description: Those that would be assessed again.
      required:
      - changes
      - days
      - unchanged
    ReferenceProposal:
      type: object
      properties:
        id:
          type: integer
        kind:
          type: string
        state:
          type: string
        count:
          type: integer
        warnings:
          type: array
          items:
            type: string
          description: About the file's columns.
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        reason:
          type: string
        request:
          type: integer
          nullable: true
        decided_by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        comment:
          type: string
        outcome:
          type: integer
          nullable: true
          description: Its import, once registered.
      required:
      - at
      - by
      - comment
      - count
      - decided_by
      - id
      - kind
      - outcome
      - reason
      - request
      - state
      - warnings
    ReferenceProposeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: Why these values. The approver reads it. So does the participant,
            if it asked for them.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    ReferenceRegisterRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        comment:
          type: string
          description: Comment. For staff only. Needed to return or withdraw it.
          maxLength: 20000
      additionalProperties: false
    ReferenceSendBackRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        comment:
          type: string
          minLength: 1
          description: Comment. For staff only.
          maxLength: 20000
      required:
      - comment
      additionalProperties: false
    ReferenceVersion:
      type: object
      properties:
        kind:
          type: string
          description: '`quantity` or `level`.'
        resource:
          type: string
        product:
          type: string
        market:
          type: string
          description: Blank for both.
        number:
          type: integer
          nullable: true
        starts:
          type: string
          format: date
        method:
          type: string
        station:
          type: string
        rows:
          type: array
          items:
            type: object
            additionalProperties:
              type: string
          readOnly: true
          description: With the columns of its file.
      required:
      - kind
      - market
      - method
      - number
      - product
      - resource
      - rows
      - starts
      - station
    ReferenceWithdrawRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        comment:
          type: string
          minLength: 1
          description: Comment. For staff only.
          maxLength: 20000
      required:
      - comment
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
    Register:
      type: object
      properties:
        name:
          type: string
        title:
          type: string
        is_dated:
          type: boolean
        columns:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - columns
      - is_dated
      - name
      - title
    RegisterConfirmationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          minimum: 0
          description: The preview's `version`.
        reason:
          type: string
          description: Reason. Kept in the history.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    RegisterImportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        file:
          type: string
          format: binary
          description: File. CSV or XLSX.
        starts:
          type: string
          format: date
          nullable: true
          description: Rows with no start date hold from. Leave it blank if they have
            always been so. With a date, earlier days keep what they have.
        is_whole:
          type: boolean
          description: 'The file is the whole register: remove rows that it lacks.'
      required:
      - file
      additionalProperties: false
    RegisterPreview:
      type: object
      properties:
        id:
          type: integer
        version:
          type: integer
          description: Give it as `seen` to confirm just this.
        added:
          type: integer
        changed:
          type: integer
        removed:
          type: integer
        unchanged:
          type: integer
        days:
          type: integer
          description: Loaded days that would be assessed again.
        cautions:
          type: array
          items:
            type: string
      required:
      - added
      - cautions
      - changed
      - days
      - id
      - removed
      - unchanged
      - version
    RegisterRow:
      type: object
      properties:
        id:
          type: integer
        row:
          type: object
          additionalProperties:
            type: string
          description: By column, as in the export.
          readOnly: true
      required:
      - id
      - row
    RegisterVersion:
      type: object
      properties:
        version:
          type: integer
      required:
      - version
    RejectDisagreementRequest:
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
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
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
    SchedulesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        is_right:
          type: boolean
        first:
          type: string
          format: date
          description: First day covered.
        last:
          type: string
          format: date
          description: Last day covered.
        file:
          type: string
          format: binary
          description: intertie_history.csv. CSV or XLSX. One row for each economically
            scheduled lamination, for every participant. The columns are dispatch_day,
            market, hour, participant, resource, direction, product, price, scheduled_mw.
        none_scheduled:
          type: boolean
          description: 'There is no file: nothing was scheduled on these days.'
      required:
      - first
      - last
      additionalProperties: false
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
          description: Answer to the representations. Printed in the notice. Up to
            20,000 characters.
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
    SetAside:
      type: object
      properties:
        action:
          enum:
          - designate
          - renew
          - update
          - remove
          type: string
          x-spec-enum-id: 4087417dac02955c
        until:
          type: string
          format: date
        cautions:
          type: array
          items:
            type: string
          readOnly: true
          description: What looks like a slip.
      required:
      - action
      - cautions
      - until
    SetFollowingRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        is_on:
          type: boolean
      required:
      - is_on
      additionalProperties: false
    SetProposalAsideRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Of the area or zone.
          maxLength: 200
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          type: string
          x-spec-enum-id: fa08bcbf2e9a54a4
        until:
          type: string
          format: date
          description: Set it aside until. After that day it is proposed again, if
            it still holds.
        reason:
          type: string
          minLength: 1
          description: Reason. For the log. It is not published.
          maxLength: 20000
      required:
      - kind
      - name
      - reason
      - until
      additionalProperties: false
    SettlementBatch:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        at:
          type: string
          format: date-time
        by:
          $ref: '#/components/schemas/Person'
        file:
          $ref: '#/components/schemas/File'
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        stated:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        is_voided:
          type: boolean
        postings:
          type: array
          items:
            $ref: '#/components/schemas/Posting'
      required:
      - amount
      - at
      - by
      - file
      - id
      - is_voided
      - number
      - postings
      - stated
    ShadowPricesLoaded:
      type: object
      properties:
        added:
          type: integer
          description: Each number counts a market's day. These are new, or gained
            hours.
        replaced:
          type: integer
        unchanged:
          type: integer
        outdated:
          type: integer
          description: With hours left out, as a later report is held.
        empty:
          type: integer
          description: Added or replaced, with nothing binding in any of its 24 hours.
        incomplete:
          type: integer
          description: With hours that are still not known.
        cautions:
          type: array
          items:
            type: string
      required:
      - added
      - cautions
      - empty
      - incomplete
      - outdated
      - replaced
      - unchanged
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
    StatedAmountRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
        amount:
          type: string
          minLength: 1
          description: Amount on the statement, $. Copy it from the statement. A credit
            is negative.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
      required:
      - amount
      - case
      additionalProperties: false
    Statement:
      type: object
      properties:
        reference:
          type: string
        dated:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Negative for a credit.
        id:
          type: integer
      required:
      - amount
      - dated
      - id
      - reference
    StatementCorrectionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reference:
          type: string
          minLength: 1
          description: Statement. Its name or number. Participants see it in the portal.
          maxLength: 200
        dated:
          type: string
          format: date
          description: Date of the statement. The time for a disagreement runs from
            this day.
        amount:
          type: string
          minLength: 1
          description: Amount on the statement, $. A credit is negative. Enter 0 if
            no such statement carried it.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        reason:
          type: string
          minLength: 1
          description: What was wrong. For staff only.
          maxLength: 20000
      required:
      - amount
      - dated
      - reason
      - reference
      additionalProperties: false
    Status:
      type: object
      properties:
        day:
          type: string
          format: date
        stage:
          enum:
          - ahead
          - missing
          - partly_loaded
          - loaded
          - assessed
          type: string
          x-spec-enum-id: 40bfb4eb3cee68be
        markets:
          type: array
          items:
            type: string
          description: Those for which it has offers.
        lacks:
          type: array
          items:
            type: string
        has_gaps:
          type: boolean
        is_untested:
          type: boolean
          description: In whole or in part. Such a day is not clear, even if assessed.
        findings:
          type: integer
        refused:
          type: integer
          description: How many refused uploads nobody has dealt with.
        first_notice_by:
          type: string
          format: date
          nullable: true
          description: While anything of the day may still need one.
      required:
      - day
      - findings
      - first_notice_by
      - has_gaps
      - is_untested
      - lacks
      - markets
      - refused
      - stage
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
    ToldStatement:
      type: object
      properties:
        reference:
          type: string
        dated:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Negative for a credit.
      required:
      - amount
      - dated
      - reference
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
          - discarded
          type: string
          x-spec-enum-id: 68e4976e606243cf
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        route:
          enum:
          - person
          - command
          - folder
          type: string
          x-spec-enum-id: 8a3f036c4ef5ea28
        path:
          type: string
          description: Where the command line or the watched folder found it.
        afresh:
          type: boolean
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
      - afresh
      - at
      - by
      - dispatch_day
      - files
      - id
      - job
      - path
      - preview
      - route
      - state
    UploadOptionsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        dispatch_day:
          type: string
          format: date
          nullable: true
          description: Dispatch day. Needed only if no day.toml, IESO report or name
            of a zip gives it.
        afresh:
          type: boolean
          description: Start the day afresh. Drops the files that the day has, instead
            of adding to them. Earlier versions stay on record.
      additionalProperties: false
    Version:
      type: object
      properties:
        number:
          type: integer
        upload:
          type: integer
        changed:
          type: array
          items:
            type: string
          description: The tables that differ from the last.
        hours:
          type: object
          additionalProperties: {}
          description: The hours that have `offers` and `prices`, by market.
        files:
          type: array
          items:
            $ref: '#/components/schemas/DayFile'
      required:
      - changed
      - files
      - hours
      - number
      - upload
    VoidRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: Why it was rejected. Quote the settlement system's answer.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    VoidedBatch:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        at:
          type: string
          format: date-time
        by:
          $ref: '#/components/schemas/Person'
        file:
          $ref: '#/components/schemas/File'
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        stated:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        is_voided:
          type: boolean
        postings:
          type: array
          items:
            $ref: '#/components/schemas/Posting'
        cautions:
          type: array
          items:
            type: string
          readOnly: true
          description: On cases with a later batch that counted on this one.
      required:
      - amount
      - at
      - by
      - cautions
      - file
      - id
      - is_voided
      - number
      - postings
      - stated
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
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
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
          - exported
          - settled
          - reversed
          - discontinued
          - lapsed
          type: string
          x-spec-enum-id: 3085bd040ba11104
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
          x-spec-enum-id: 0145bf3e4c82207f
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
          description: The next deadline.
        first_notice_by:
          type: string
          format: date
          nullable: true
        apply_by:
          type: string
          format: date
          nullable: true
        billed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Charges less credits, in settlement batches that stand.
        stated_on:
          type: string
          format: date
          nullable: true
          description: The first statement that carried the charge.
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
          description: How each deadline was counted.
      required:
      - accepts_disagreement
      - amount
      - answer_by
      - apply_by
      - assignee
      - availability
      - awaits_information
      - billed
      - charge
      - control_entity
      - current_notice
      - deadline
      - decision_by
      - decision_notice
      - disagree_by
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
      - stated_on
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
    WholeReferenceProposal:
      type: object
      properties:
        id:
          type: integer
        kind:
          type: string
        state:
          type: string
        count:
          type: integer
        warnings:
          type: array
          items:
            type: string
          description: About the file's columns.
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        reason:
          type: string
        request:
          type: integer
          nullable: true
        decided_by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        comment:
          type: string
        outcome:
          type: integer
          nullable: true
          description: Its import, once registered.
        preview:
          allOf:
          - $ref: '#/components/schemas/ReferencePreview'
          nullable: true
          readOnly: true
      required:
      - at
      - by
      - comment
      - count
      - decided_by
      - id
      - kind
      - outcome
      - preview
      - reason
      - request
      - state
      - warnings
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
    '503':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: A file could not be stored
  parameters:
    Idempotency-Key:
      in: header
      name: Idempotency-Key
      schema:
        type: string
        pattern: ^[A-Za-z0-9_.:-]{1,200}$

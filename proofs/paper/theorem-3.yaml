# The proof of Theorem 3 of "Tree exploration in dual-memory model" (Bojko, Gotfryd, Kowalski,
# Pajak), as found in the preprint arXiv:2112.13449. docs/paper/paper.md explains the format.
#
# `when` describes the tables that a step rules out, so it is the negation of the paper's statement.
# A node `p'(v)p` has port p' to the left, symbol v, and port p to the right.
# Everything under `repair` is ours, and so is the wording. To try a change, edit a copy and run
#   dualmem paper --proof COPY
dualmem-proof: 1
title: Theorem 3
steps:
  - id: fact-1
    title: Fact 1
    claim: An agent that cannot leave some state is no faster than the rotor-router.
    when:
      - A(a,v) = a
      - A(a,v') = a
    one-state: a

  - id: fact-2
    title: Fact 2
    claim: No entry keeps both the state and the symbol, or the gadgets of Figure 2 trap the agent.
    when: R2(a,v) = (a,v)
    let:
      - P(a,v) = p
      - R3(a',w) = (a,*,q)
    trap:
      - gadget: p'(v)p p(v)p'
        a: 0
      - gadget: q'(w)q p'(v)p p(v)p'
        a': 0

  - id: lemma-3
    title: Lemma 3
    claim: If (a,v) changes only the state, the next state after a' depends on the symbol.
    when:
      - R2(a,v) = (a',v)
      - A(a',v) = A(a',v')
    cases:
      - id: lemma-3-setup
        title: Lemma 3, a' leads to a
        when: A(a',v) = a'
        follows: fact-1
      - id: lemma-3-keeps
        title: Lemma 3, first gadget
        claim: If (a',v) keeps its symbol, two nodes trap the agent.
        note: The text takes P(a',v) to be p' and has no case for p. It names no start node for a'.
        when: R2(a',v) = (a,v)
        let: P(a,v) = p
        trap:
          - gadget: p'(v)p p'(v)p
            a: 0
        repair:
          why: The gadget of Fact 4 leaves the port of (a',v) free.
          let:
            - P(a,v) = p
            - P(a',v) = q
          trap:
            - gadget: p'(v)p q(v)q'
              a: 0
              a': 1
      - id: lemma-3-flips
        title: Lemma 3, second gadget
        claim: If (a',v) flips its symbol, three nodes trap the agent.
        note: The text names no start node for a'.
        when: R2(a',v) = (a,v')
        let: P(a,v) = p
        trap:
          - gadget: p'(v)p p(v')p' p(v)p'
            a: 0

  - id: fact-3
    title: Fact 3
    claim: If state a always leads to a', then a' flips every symbol and sometimes leads to a.
    when:
      - A(a,v) = a'
      - A(a,v') = a'
      - V(a',v) = v or R2(a',v) != (a,v')
      - V(a',v) = v or R2(a',v') != (a,v)
    cases:
      - id: fact-3-i
        title: Fact 3 (i)
        when: R2(a',v) = (a,v)
        follows: lemma-3
      - id: fact-3-ii
        title: Fact 3 (ii)
        when: V(a',v) = v
        follows: [fact-2, fact-3-i]
      - id: fact-3-iii
        title: Fact 3 (iii)
        when:
          - R2(a',v) != (a,v')
          - R2(a',v') != (a,v)
        follows: [fact-1, fact-3-i, fact-3-ii]

  - id: fact-4
    title: Fact 4
    claim: If both states keep v and lead to each other on it, two nodes trap the agent.
    when:
      - R3(a,v) = (a',v,p)
      - R3(a',v) = (a,v,q)
    trap:
      - gadget: p'(v)p q(v)q'
        a: 1
        a': 0
    repair:
      why: Swap the two start nodes.
      trap:
        - gadget: p'(v)p q(v)q'
          a: 0
          a': 1

  - id: lemma-4
    title: Lemma 4
    claim: If state a always takes port p, some entry of a' takes p' and stays in a'.
    when:
      - P(a,v) = p
      - P(a,v') = p
      - R3(a',v) != (a',*,p')
      - R3(a',v') != (a',*,p')
    cases:
      - id: lemma-4-one-port
        title: Lemma 4, one port only
        claim: An agent that always takes the same port loops.
        note: The text draws no gadget for this; the two nodes are ours.
        when:
          - P(a',v) = p
          - P(a',v') = p
        trap:
          - gadget: p'(*)p p(*)p'
      - id: lemma-4-gadget
        title: Lemma 4, the gadget
        claim: The agent reaches an outer node only in state a, and then turns back.
        note: The text names no start node.
        when: P(a',v) = p' or P(a',v') = p'
        trap:
          - gadget: p'(*)p p'(*)p p(*)p' p(*)p'

  - id: fact-5
    title: Fact 5
    claim: If a' always leads to a, then state a uses both ports.
    when:
      - A(a',v) = a
      - A(a',v') = a
      - P(a,v) = P(a,v')
    follows: lemma-4

  - id: lemma-5
    title: Lemma 5
    claim: If state a always leads to a', then a' flips both symbols and is kept on exactly one.
    when:
      - A(a,v) = a'
      - A(a,v') = a'
      - R2(a',v) != (a,v') or R2(a',v') != (a',v)
      - R2(a',v') != (a,v) or R2(a',v) != (a',v')
    cases:
      - id: lemma-5-setup
        title: Lemma 5, every move flips both bits
        when: R2(a,v) != (a',v') or R2(a,v') != (a',v) or R2(a',v) != (a,v') or R2(a',v') != (a,v)
        follows: fact-3
      - id: lemma-5-same-port
        title: Lemma 5, each state uses both ports
        claim: If port p leads towards the start, the agent stays within two nodes of it.
        when:
          - R3(a,v) = (a',v',p)
          - R3(a,v') = (a',v,p)
          - R2(a',v) = (a,v')
          - R2(a',v') = (a,v)
        standalone: true
        trap:
          - gadget: p'(*)p p'(*)p p'(*)p p(*)p' p(*)p'
            a: 2
            a': 2
      - id: lemma-5-a
        title: Lemma 5, case A
        claim: The symbol alone sets the port, so the agent walks as the rotor-router does.
        when:
          - R3(a,v) = (a',v',p)
          - R3(a,v') = (a',v,p')
          - R3(a',v) = (a,v',p)
          - R3(a',v') = (a,v,p')
        rotor: any ports
      - id: lemma-5-b
        title: Lemma 5, case B
        claim: Each node is always visited in one state, so the walk is a rotor walk.
        when:
          - R3(a,v) = (a',v',p)
          - R3(a,v') = (a',v,p')
          - R3(a',v) = (a,v',p')
          - R3(a',v') = (a,v,p)
        rotor: any ports

  - id: lemma-6
    title: Lemma 6
    claim: Every move flips the node's symbol.
    when: V(a,v) = v
    cases:
      - id: lemma-6-setup
        title: Lemma 6, the two cases
        when: A(a,v) = a or V(a',v) = v
        follows: [fact-2, fact-4]
      - id: lemma-6-a
        title: Lemma 6, case A
        when:
          - R2(a,v) = (a',v)
          - R2(a',v) = (a',v')
        cases:
          - id: lemma-6-a-setup
            title: Lemma 6, case A, (a',v') leads to a
            when: A(a',v') = a'
            follows: lemma-3
          - id: lemma-6-a-1
            title: Lemma 6, case A, a' uses both ports
            claim: The agent enters an outer node only in state a, and then turns back.
            when:
              - A(a',v') = a
              - P(a',v) = q
              - P(a',v') = q'
            let: P(a,v) = p
            trap:
              - gadget: p'(v)p q'(*)q q(*)q' p(v)p'
                a: 0
                a': [1, 2]
          - id: lemma-6-a-ports
            title: Lemma 6, case A, a' uses one port
            when:
              - P(a',v) = q
              - P(a',v') = q
              - R3(a,v') != (a,v,q')
            follows: [lemma-4, fact-2]
          - id: lemma-6-a-symmetry
            title: Lemma 6, case A, by symmetry
            claim: If (a',v') keeps its symbol, state a uses one port just as a' does.
            when:
              - R2(a',v') = (a,v')
              - R2(a,v') = (a,v)
              - P(a,v) != P(a,v')
            same-as: lemma-6-a-1
            swap: [a, v]
          - id: lemma-6-a-2
            title: Lemma 6, case A, first table
            claim: For each start state, two nodes trap the agent.
            when:
              - R3(a,v) = (a',v,p)
              - R3(a,v') = (a,v,p)
              - R3(a',v) = (a',v',p')
              - R3(a',v') = (a,v',p')
            trap:
              - gadget: p(v')p' p(v)p'
                a: 0
              - gadget: p'(v)p p'(v')p
                a': 0
            repair:
              why: Swap the labels a and a' of the two gadgets.
              trap:
                - gadget: p(v')p' p(v)p'
                  a': 0
                - gadget: p'(v)p p'(v')p
                  a: 0
          - id: lemma-6-a-3
            title: Lemma 6, case A, second table
            claim: Four nodes trap the agent from a, and five from a'.
            when:
              - R3(a,v) = (a',v,p)
              - R3(a,v') = (a,v,p)
              - R3(a',v) = (a',v',p')
              - R3(a',v') = (a,v,p')
            trap:
              - gadget: p'(v)p p(v)p' p'(v)p p(v)p'
                a: 0
              - gadget: p(v')p' p'(v)p p(v)p' p'(v)p p(v)p'
                a': 0
          - id: lemma-6-a-4
            title: Lemma 6, case A, third table
            claim: Four nodes trap the agent from a', and five from a.
            when:
              - R3(a,v) = (a',v,p)
              - R3(a,v') = (a,v,p')
              - R3(a',v) = (a',v',p)
              - R3(a',v') = (a,v,p)
            trap:
              - gadget: p'(v)p p(v)p' p'(v)p p(v)p'
                a': 0
              - gadget: p'(v)p p'(v)p p(v)p' p'(v)p p(v)p'
                a: 0
      - id: lemma-6-b
        title: Lemma 6, case B
        when:
          - R2(a,v) = (a',v)
          - R2(a',v) = (a,v')
        cases:
          - id: lemma-6-b-setup
            title: Lemma 6, case B, the other two entries
            when: R2(a',v') != (a',v) or R2(a,v') = (a,v')
            follows: [lemma-3, fact-2]
          - id: lemma-6-b-symmetry
            title: Lemma 6, case B, by symmetry
            claim: If (a,v') changes only the state, this is case A with the symbols swapped.
            when:
              - R2(a',v') = (a',v)
              - R2(a,v') = (a',v')
            same-as: lemma-6-a
            swap: v
          - id: lemma-6-b-ports
            title: Lemma 6, case B, a' takes only p'
            when:
              - P(a,v) = p
              - P(a',v) = p'
              - P(a',v') = p'
              - R3(a,v') != (a,v,p)
            follows: [lemma-4, fact-2]
          - id: lemma-6-b-q
            title: Lemma 6, case B, Algorithm Q
            algorithm: Q
            claim: This table is an Algorithm Q, which the adversary can trap.
            note: The preprint neither defines Q nor gives a trap for it.
            when:
              - R3(a,v) = (a',v,p)
              - R3(a,v') = (a,v,p)
              - R3(a',v) = (a,v',p')
              - R3(a',v') = (a',v,p')
            repair:
              why: Four nodes trap it.
              trap:
                - gadget: p'(v)p p(v)p' p'(v')p p(v)p'
                  a: 0
                  a': 1
          - id: lemma-6-b-gadget
            title: Lemma 6, case B, the gadget
            claim: Three invariants keep the agent on four nodes.
            note: The figure's arrow from (a,v') fits only some of these tables; we follow the text.
            when:
              - R2(a',v') = (a',v)
              - V(a,v') = v
              - P(a,v) = p
              - P(a',v) != p' or P(a',v') != p'
            let: P(a',v') = q
            trap:
              - gadget: p'(v)p q'(v)q q(v)q' p(v)p'
                a: [0, 3]
                a': [1, 2]

  - id: lemma-7
    title: Lemma 7
    claim: Algorithms X and Y need a quadratic number of moves.
    when:
      - R3(a,v) = (a,v',p)
      - R3(a,v') = (a',v,p)
      - R3(a',v) = (*,v',p')
      - R3(a',v') = (*,v,p')
      - A(a',v) != A(a',v')
    cases:
      - id: lemma-7-x
        title: Lemma 7, Algorithm X
        algorithm: X
        claim: >-
          The adversary turns the agent back at each new node (a block RL or LR), and the agent
          crosses the old nodes in blocks RLR or LRL. Summing the blocks gives the move count.
        when: A(a',v) = a'
        observes:
          - P(b,w) = P(b,w')
          - P(b,w) != P(b',w)
          - V(b,w) = w'
          - A(b,w) != A(b,w')
        turn-back: (n-2)(3n+1)/2 + 1
        repair:
          why: The last crossing has n-3 long blocks, so the sum ends at n-3.
          turn-back: (n-2)(3n-5)/2 + 1
      - id: lemma-7-y
        title: Lemma 7, Algorithm Y
        algorithm: Y
        claim: The adversary, the blocks and the move count are found just as for X.
        when: A(a',v) = a
        observes:
          - P(b,w) = P(b,w')
          - P(b,w) != P(b',w)
          - V(b,w) = w'
          - A(b,w) != A(b,w')
        turn-back: (n-2)(3n+1)/2 + 1
        repair:
          why: The last crossing has n-3 long blocks, so the sum ends at n-3.
          turn-back: (n-2)(3n-5)/2 + 1

  - id: lemma-8
    title: Lemma 8
    claim: An agent that flips every symbol and has one port in three entries is slow.
    when:
      - V(a,v) = v'
      - R3(a,v') = (*,v,p')
      - R3(a',v) = (*,v',p')
      - R3(a',v') = (*,v,p')
    cases:
      - id: lemma-8-four
        title: Lemma 8, one port in four entries
        claim: An agent that always takes the same port does not explore.
        note: The text draws no gadget for this; the two nodes are ours.
        when: P(a,v) = p'
        standalone: true
        trap:
          - gadget: p(*)p' p'(*)p
      - id: lemma-8-three
        title: Lemma 8, one port in three entries
        claim: If port p leads outwards and all nodes hold v', each new node sends the agent home.
        note: >-
          The text starts the agent on an endpoint. A table has no rule for endpoints, so the path's
          mirror image stands on the other side of the start.
        when: P(a,v) = p
        outward: p'(v')p

  - id: theorem-3-node-port
    title: Theorem 3, the symbol sets the port
    claim: Such an agent walks as the rotor-router does.
    when:
      - R3(a,v) = (*,v',p)
      - R3(a',v) = (*,v',p)
      - R3(a,v') = (*,v,p')
      - R3(a',v') = (*,v,p')
    rotor: any ports

  - id: theorem-3-three-ports
    title: Theorem 3, one port in three entries
    when:
      - P(a,v') = p
      - P(a',v) = p
      - P(a',v') = p
    follows: [lemma-6, lemma-8]

  - id: theorem-3-a
    title: Theorem 3, case A
    claim: If the state sets the port, the table is X, or Y, or cannot cross a gadget.
    when:
      - P(a,v) = p
      - P(a,v') = p
      - P(a',v) = p'
      - P(a',v') = p'
    cases:
      - id: theorem-3-a-kept
        title: Theorem 3, case A, some entry keeps its state
        when:
          - A(a,v) = a'
          - A(a,v') = a'
          - A(a',v) = a
          - A(a',v') = a
        follows: lemma-5
      - id: theorem-3-a-setup
        title: Theorem 3, case A, the row of a
        note: The text cites Fact 4 where Fact 1 is meant.
        when:
          - A(a,v) = a
          - V(a,v) = v or R2(a,v') != (a',v)
        follows: [fact-1, lemma-6]
      - id: theorem-3-a-x
        title: Theorem 3, case A, X again
        when:
          - R2(a,v) = (a,v')
          - R2(a,v') = (a',v)
          - R2(a',v) = (a',v')
          - R2(a',v') = (a,v)
        same-as: lemma-7-x
      - id: theorem-3-a-y
        title: Theorem 3, case A, Y again
        when:
          - R2(a,v) = (a,v')
          - R2(a,v') = (a',v)
          - R2(a',v) = (a,v')
          - R2(a',v') = (a',v)
        same-as: lemma-7-y
      - id: theorem-3-a-gadget
        title: Theorem 3, case A, the gadget
        claim: The agent never takes p' twice in a row, so it cannot cross from left to right.
        when:
          - R2(a,v) = (a,v')
          - R2(a,v') = (a',v)
          - R2(a',v) = (a,v')
          - R2(a',v') = (a,v)
        standalone: true
        barrier: p'(*)p p(*)p' p(*)p' p(*)p'

  # Case B. Its leaves stand one by one, so that a table that none of them meets stays in the funnel.
  - id: theorem-3-b-setup
    title: Theorem 3, case B, (a',v') leads to a
    note: The text cites Fact 4 where Fact 1 is meant.
    when:
      - R3(a,v) = (a',v',p)
      - R3(a',v) = (a',v',p')
      - P(a,v') = p'
      - P(a',v') = p
      - R2(a',v') != (a,v)
    follows: [fact-1, lemma-6]

  - id: theorem-3-b-z
    title: Theorem 3, case B, Algorithm Z
    algorithm: Z
    claim: For each start state, six nodes trap the agent.
    note: >-
      These gadgets are the preprint's. Z has several traps of six nodes, and the search of
      `dualmem inspect` meets another first.
    when:
      - R3(a,v) = (a',v',p)
      - R3(a,v') = (a',v,p')
      - R3(a',v) = (a',v',p')
      - R3(a',v') = (a,v,p)
    trap:
      - gadget: p(v)p' p(v')p' p(v)p' p'(v')p p'(v')p p'(v)p
        a': 0
      - gadget: p(v')p' p(v)p' p(v)p' p'(v')p p'(v')p p'(v)p
        a: 0

  - id: theorem-3-b-omitted
    title: Theorem 3, case B, the omitted table
    claim: The symbol does not determine the next state, so A(a,v') = a' and the table is Z.
    note: No earlier step says so.
    when:
      - R3(a,v) = (a',v',p)
      - R3(a,v') = (a,v,p')
      - R3(a',v) = (a',v',p')
      - R3(a',v') = (a,v,p)
    repair:
      why: For each start state, two nodes trap it.
      trap:
        - gadget: p'(v)p p'(v)p
          a: 0
        - gadget: p'(v')p p'(v')p
          a': 0

  - id: theorem-3-b-swapped
    title: Theorem 3, case B, Z relabelled
    claim: Swapping the symbols turns this table into Z.
    note: The text leaves A(a,v') unsaid; Lemma 5 makes it a.
    when:
      - R3(a,v) = (a',v',p)
      - R3(a,v') = (a,v,p')
      - R3(a',v) = (a,v',p')
      - R3(a',v') = (a,v,p)
    same-as: theorem-3-b-z
    swap: v
    repair:
      why: Swap the states too.
      same-as: theorem-3-b-z
      swap: [a, v]

  # The paper draws R last. It stands before the next two steps here because both refer to it.
  - id: theorem-3-b-r
    title: Theorem 3, case B, R as drawn
    algorithm: R
    claim: >-
      The port taken sets the next state. If both arcs into each node have the same port, each node
      is always visited in one state, and the walk is a rotor walk.
    note: The text has p for the second port where p' is meant, and Z where R is meant.
    when:
      - R3(a,v) = (a',v',p)
      - R3(a,v') = (a,v,p')
      - R3(a',v) = (a,v',p')
      - R3(a',v') = (a',v,p)
    observes:
      - P(b,w) != p or A(b,w) = a'
      - P(b,w) != p' or A(b,w) = a
    rotor:
      gadget: p'(*)p' p(*)p p'(*)p' p(*)p p'(*)p' p(*)p
    repair:
      why: The ports to the right run p, p, p', p', and the start node must suit the start state.
      rotor:
        gadget: p'(*)p p'(*)p p(*)p' p(*)p'
        a: [0, 3]
        a': [1, 2]

  - id: theorem-3-b-x
    title: Theorem 3, case B, X relabelled
    claim: Swapping the symbols and the ports turns this table into X.
    when:
      - R3(a,v) = (a',v',p)
      - R3(a,v') = (a,v,p')
      - R3(a',v) = (a,v',p')
      - R3(a',v') = (a',v,p)
    same-as: lemma-7-x
    swap: [v, p]
    repair:
      why: It is the table drawn as R.
      same-as: theorem-3-b-r

  - id: theorem-3-b-r-prose
    title: Theorem 3, case B, R in the text
    claim: The one table that is left is the one drawn as R.
    when:
      - R3(a,v) = (a',v',p)
      - R3(a,v') = (a',v,p')
      - R3(a',v) = (a,v',p')
      - R3(a',v') = (a',v,p)
    same-as: theorem-3-b-r
    repair:
      why: It is Z with the symbols and the ports swapped.
      same-as: theorem-3-b-z
      swap: [v, p]

  - id: theorem-3-c
    title: Theorem 3, case C
    claim: If one state always takes p but the state does not set the port, Lemma 8 applies.
    when:
      - P(a,v) = p
      - P(a,v') = p
      - P(a',v) = p or P(a',v') = p
    follows: [lemma-4, lemma-6, lemma-8]

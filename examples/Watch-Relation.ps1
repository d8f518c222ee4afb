<#
.SYNOPSIS
For cron or Task Scheduler: watches two files' relation, appends its status to a CSV log, and sets the exit code.

.DESCRIPTION
Parameters: -XPath, -YPath and -LogPath. Optionally -XColumn, -YColumn, -LogX and -LogY as for Import-CointegrationData,
-Model (Linear), -Alpha (0.01), -Horizon (250 new points), -StaleAfter (days, or a time span such as 2.12:00) and
-StatePath (a file beside the log, named after the files and the model). The first run calibrates on all but the latest
points, and watches those at once. Corrected values in the files replace those that were seen before.

The exit code is 0 if the relation is stable. It is 1 for an alarm in any group, whatever else went wrong, and also if the
history shows no relation. It is 2 if the watch could not be kept: a wrong argument, a bad file, a group that is new or
has vanished, a frozen or stale feed, or an expired monitor. Delete the state file to calibrate anew.

.EXAMPLE
pwsh -File ./examples/Watch-Relation.ps1 -XPath brent.csv -YPath wti.csv -LogPath relation-log.csv -StaleAfter 7
#>

# The script has no param block, because PowerShell exits with 1 when it cannot bind one, and 1 means an alarm.
$ErrorActionPreference = 'Stop'

# Group and column names come from the files; a leading quote stops a spreadsheet from running one as a formula.
function Protect-Cell([string] $Text) { $Text -match '^[=+\-@\t\r]' ? "'$Text" : $Text }

function Test-Broken([psobject] $Status) { $null -ne $Status -and ($Status.Status -eq 'Alarm' -or -not $Status.HistoryShowsRelation) }

function New-LogRow([string] $Group, [psobject] $Status, [string] $Notes) {
    [pscustomobject]@{
        Checked  = [datetime]::UtcNow.ToString('s') + 'Z'
        Group    = Protect-Cell $Group
        Equation = Protect-Cell $Status.Equation
        N        = $Status.N
        PValue   = $Status ? $Status.RelationPValue.ToString([cultureinfo]::InvariantCulture) : ''
        Reject   = $Status ? (Test-Broken $Status) : ''
        Seed     = $Status.Seed
        Notes    = Protect-Cell $Notes.Trim()
    }
}

# Several watches may share a log, and each needs a state of its own.
function Get-StatePath([string] $LogPath, [string] $Watched) {
    [string] $key = [Convert]::ToHexStringLower([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($Watched)))
    [IO.Path]::ChangeExtension($LogPath, "$($key.Substring(0, 8)).json")
}

function New-Watch([object[]] $Points, [string] $StatePath, [int] $Horizon, [hashtable] $Settings) {
    [object[]] $groups = $Points | Group-Object Group
    [int] $latest = [Math]::Min($Horizon, ($groups | Measure-Object Count -Minimum).Minimum / 2)
    $null = $groups | ForEach-Object { $_.Group | Select-Object -SkipLast $latest } |
        New-RelationMonitor -Path $StatePath @Settings -Horizon ($latest + $Horizon) -Seed 1 -WarningAction Ignore
}

function Update-Watch {
    [CmdletBinding()]
    param(
        [string] $XPath = $(throw 'Give -XPath.'),
        [string] $YPath = $(throw 'Give -YPath.'),
        [string] $LogPath = $(throw 'Give -LogPath.'),
        [string] $Model = 'Linear',
        [double] $Alpha = 0.01,
        [int] $Horizon = 250,
        [string] $StatePath,
        [string] $XColumn,
        [string] $YColumn,
        [switch] $LogX,
        [switch] $LogY,
        [string] $StaleAfter
    )

    [string] $inClone = Join-Path $PSScriptRoot '../module/CointegrationPS.psd1'
    if (-not (Get-Module CointegrationPS)) { Import-Module ((Test-Path -LiteralPath $inClone) ? $inClone : 'CointegrationPS') }
    [hashtable] $reading = @{ XPath = $XPath; YPath = $YPath; LogX = $LogX; LogY = $LogY; Missing = 'Drop' }
    if ($XColumn) { $reading.XColumn = $XColumn }
    if ($YColumn) { $reading.YColumn = $YColumn }
    [hashtable] $staleness = $StaleAfter ? @{ StaleAfter = [timespan] $StaleAfter } : @{}
    if (-not $StatePath) {
        $StatePath = Get-StatePath $LogPath "$(Split-Path $XPath, $YPath -Leaf) $Model $Alpha $XColumn $YColumn $LogX $LogY"

        # Version 1.0.0 named the state after the files' full paths.
        [string] $older = Get-StatePath $LogPath "$(Convert-Path -LiteralPath $XPath, $YPath -ErrorAction Ignore) $Model $Alpha"
        if (-not ($XColumn -or $YColumn -or $LogX -or $LogY) -and (Test-Path -LiteralPath $older)) {
            if (Test-Path -LiteralPath $StatePath) { $StatePath = $older } else { Move-Item -LiteralPath $older $StatePath }
        }
    }

    [Collections.ArrayList] $faults = @()
    [object[]] $points = @()
    [object[]] $updated = @()
    [string] $remark = ''
    try {
        $points = @(Import-CointegrationData @reading -ErrorAction SilentlyContinue -ErrorVariable +faults)
        if (-not (Test-Path -LiteralPath $StatePath)) {
            New-Watch $points $StatePath $Horizon @{ Model = $Model; Alpha = $Alpha }
            $remark = "Calibrated in this run, into $(Split-Path $StatePath -Leaf)."
        }

        $updated = @($points | Update-RelationMonitor $StatePath -AcceptRevisions @staleness -ErrorAction SilentlyContinue -ErrorVariable +faults)
    }
    catch { $null = $faults.Add($_) }

    # A series that could not be updated may still be in alarm.
    [object[]] $held = (Test-Path -LiteralPath $StatePath) ? @(Update-RelationMonitor $StatePath -WarningAction Ignore) : @()
    [object[]] $statuses = @($updated) + @($held | Where-Object { $_.Group -notin @($updated | ForEach-Object Group) })
    [Collections.Generic.HashSet[string]] $delivered = [Collections.Generic.HashSet[string]]::new([string[]] @($points.Group), [StringComparer]::OrdinalIgnoreCase)
    [string[]] $problems = @(
        $faults | ForEach-Object { $_.Exception.Message ?? $_.Message } | Select-Object -Unique
        $statuses | Where-Object { $points -and $_.Group -and -not $delivered.Contains($_.Group) } | ForEach-Object { "$($_.Group): The files no longer have this series." }
    )

    $problems | ForEach-Object { Write-Error $_ -ErrorAction Continue }
    [object[]] $rows = @($statuses | ForEach-Object { New-LogRow $_.Group $_ "$_ $($_.Notes) $remark" }) + @($problems | ForEach-Object { New-LogRow '' $null $_ })
    try { $rows | Export-Csv -LiteralPath $LogPath -Append }
    catch {
        Write-Error -ErrorRecord $_ -ErrorAction Continue
        $problems += "$_"
    }

    # A frozen feed may raise an alarm, but one that says nothing about the relation.
    if ($statuses.Where({ -not $_.Frozen -and (Test-Broken $_) })) { return 1 }
    $problems -or $statuses.Where({ $_.Frozen -or $_.Stale -or $_.Status -eq 'Expired' }) ? 2 : 0
}

try {
    exit (Update-Watch @args)
}
catch {
    Write-Error -ErrorRecord $_ -ErrorAction Continue
    exit 2
}

class IssuesController < ActionController::Base
  def index
    @issues = Issue.includes(:member).order(:id).limit(10)
  end

  def search
    member = Member.find_by(email: params[:email])
    titles = member.issues.pluck(:title)
    render json: { titles: titles }
  end

  def latest
    latest = Issue.order(opened: :desc).limit(5).to_a
    render json: { titles: latest.map(&:title) }
  end

  def workload
    counts = Issue.where(member_id: [1, 2, 3]).group(:member_id).count
    render json: { counts: counts.values }
  end
end
